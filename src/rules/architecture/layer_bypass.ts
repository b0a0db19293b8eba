import { listed } from "../../text/words.ts";
import { defineRule } from "../rule.ts";
import { crossingsOf, describeCrossing } from "./layers.ts";

export const layerBypass = defineRule({
  id: "layer-bypass",
  group: "architecture",
  aliases: ["service-layer-bypass"],
  severity: "warning",
  summary: "An import that skips a layer; once for each module and layer.",
  reason: "The layer in between holds rules, such as checks and transactions, that this path goes round.",
  exempt: "Imports of `shared` layers; what `may_import` allows.",
  example: {
    bad: {
      "plumbline.toml": 'preset = "layered"\n',
      "api/pay.py": "from data.cards import charge\n",
      "services/pay.py": "from data.cards import charge\n",
      "data/cards.py": "def charge(): ...\n",
    },
    fixed: {
      "plumbline.toml": 'preset = "layered"\n',
      "api/pay.py": "from services.pay import pay\n",
      "services/pay.py": "from data.cards import charge\n\ndef pay(): charge()\n",
      "data/cards.py": "def charge(): ...\n",
    },
  },
  *check(context) {
    const { layers } = context.architecture;
    const { crossings, filled } = crossingsOf(context);
    for (const crossing of crossings) {
      const { from, to, imports } = crossing;
      const skipped = layers.slice(layers.indexOf(from) + 1, layers.indexOf(to)).filter((layer) =>
        !layer.shared && filled.has(layer)
      );
      if (from.may_import || to.shared || skipped.length === 0) continue;
      const { what, ...draft } = describeCrossing(crossing);
      yield {
        ...draft,
        message: `Layer ${from.name} imports ${imports[0].to!.name} from layer ${to.name}, skipping ${
          listed(skipped.map(({ name }) => name))
        }.`,
        fix: `reach ${what} through ${
          skipped[0].name
        }, or mark ${to.name} as \`shared\` if every layer may use it.`,
      };
    }
  },
});
