import type { Module } from "../../model/types.ts";
import { defineRule, type Draft } from "../rule.ts";
import { checkAcyclicSiblings } from "./contracts/acyclic_siblings.ts";
import { checkForbidden } from "./contracts/forbidden.ts";
import { NameGraph } from "./contracts/graph.ts";
import { checkIndependence } from "./contracts/independence.ts";
import { checkLayers } from "./contracts/layers.ts";
import { dotted } from "./contracts/names.ts";
import { checkProtected } from "./contracts/protected.ts";
import { Scope } from "./contracts/scope.ts";

const EXAMPLE_CONTRACT = `[[contracts]]
type = "forbidden"
name = "Rooms know no billing"
source_modules = ["rooms"]
forbidden_modules = ["billing"]
`;

export const brokenContract = defineRule({
  id: "broken-contract",
  group: "architecture",
  severity: "critical",
  summary: "A broken `[[contracts]]` entry, with its chain of imports; once for each source and target.",
  reason: "A contract states a boundary that the team relies on. An import that crosses it, however " +
    "indirectly, ties the two sides together.",
  exempt: "Projects with no contracts; what `ignore_imports` lists.",
  example: {
    bad: {
      "plumbline.toml": EXAMPLE_CONTRACT,
      "rooms.py": "import desk\n",
      "desk.py": "import billing\n",
      "billing.py": "RATE = 90\n",
    },
    fixed: {
      "plumbline.toml": EXAMPLE_CONTRACT,
      "rooms.py": "FLOORS = 3\n",
      "desk.py": "import billing\nimport rooms\n",
      "billing.py": "RATE = 90\n",
    },
  },
  *check({ model, architecture, notify }) {
    const graphs = new Map<string, NameGraph>();
    for (const contract of architecture.contracts) {
      const view = JSON.stringify([contract.type_imports, contract.root_packages]);
      if (!graphs.has(view)) graphs.set(view, new NameGraph(model.modules, contract));
      const scope = new Scope(contract, graphs.get(view)!, notify);
      scope.resolve("root_packages", contract.root_packages ?? []);
      yield* breaches(scope);
      yield* idleIgnores(scope, model.modules[0]);
    }
  },
});

function breaches(scope: Scope): Iterable<Draft> {
  const { contract } = scope;
  switch (contract.type) {
    case "forbidden":
      return checkForbidden(scope, contract);
    case "layers":
      return checkLayers(scope, contract);
    case "independence":
      return checkIndependence(scope, contract);
    case "protected":
      return checkProtected(scope, contract);
    case "acyclic_siblings":
      return checkAcyclicSiblings(scope, contract);
  }
}

function* idleIgnores(scope: Scope, fallback: Module | undefined): Iterable<Draft> {
  const { graph, contract: { unmatched_ignore_imports_alerting: alerting = "error" } } = scope;
  if (alerting === "none") return;
  for (const entry of scope.idleIgnores) {
    const flaw = `"${entry}" in ignore_imports matches no import.`;
    scope.tell(`${flaw} Correct it, or remove it.`);
    // A finding needs a source file, and the importer's is the nearest to the cause.
    const [importer = ""] = graph.matching(dotted(entry.split("->")[0]));
    const module = graph.moduleAt(importer) ?? fallback;
    if (alerting === "warn" || !module) continue;
    yield scope.finding(["ignore_imports", entry], {
      at: { module, line: 1, column: 1 },
      message: flaw,
      fix: 'remove the entry, or set `unmatched_ignore_imports_alerting = "warn"`.',
      evidence: { unmatched: entry },
    });
  }
}
