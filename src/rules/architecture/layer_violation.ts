import { listed } from "../../text/words.ts";
import { defineRule } from "../rule.ts";
import { crossingsOf, describeCrossing } from "./layers.ts";

export const layerViolation = defineRule({
  id: "layer-violation",
  group: "architecture",
  aliases: ["W2902"],
  severity: "critical",
  summary:
    "An import of a higher layer, or of one outside the layer's `may_import`; once for each module and layer.",
  reason:
    "Layers let the lower ones be used, tested and changed without the higher. One import the wrong way ends that.",
  exempt: "Projects with no layers configured, and modules in no layer.",
  example: {
    bad: {
      "plumbline.toml": 'preset = "mvbc"\n',
      "models/seat.py": "from views.plan import LABELS\n",
      "views/plan.py": "LABELS = {}\n",
    },
    fixed: {
      "plumbline.toml": 'preset = "mvbc"\n',
      "models/seat.py": "LABELS = {}\n",
      "views/plan.py": "from models.seat import LABELS\n",
    },
  },
  *check(context) {
    const { layers } = context.architecture;
    for (const crossing of crossingsOf(context).crossings) {
      const { from, to, imports } = crossing;
      const isHigher = layers.indexOf(to) < layers.indexOf(from);
      if (from.may_import ? from.may_import.includes(to.name) || to.shared : !isHigher) continue;
      const { what, ...draft } = describeCrossing(crossing);
      const allowed = layers.filter((layer, i) =>
        layer !== from &&
        (from.may_import ? from.may_import.includes(layer.name) || layer.shared : i > layers.indexOf(from))
      ).map(({ name }) => name);
      yield {
        ...draft,
        message:
          `Layer ${from.name} imports ${imports[0].to!.name} from ${
            isHigher ? "the higher " : ""
          }layer ${to.name}; ` +
          `it may import ${allowed.length > 0 ? `only ${listed(allowed)}` : "no other layer"}.`,
        fix: `move ${what} into ${from.name}${
          allowed.length > 0 ? ` or ${allowed[0]}` : ""
        }, or have the caller pass in what it needs.`,
      };
    }
  },
});
