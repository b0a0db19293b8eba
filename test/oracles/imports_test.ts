import { corpusPath } from "../../bench/corpora.ts";
import { assertAgreement } from "./agreement.ts";
import { CORPUS } from "./corpus.ts";
import { askPython, peerPython } from "./peers.ts";
import { askPlumbline } from "./plumbline.ts";

Deno.test(`graph agrees with grimp on the import edges of ${CORPUS}`, async () => {
  const folder = await corpusPath(CORPUS);
  const importsByModule = await askPython<Record<string, string[]>>("grimp_imports.py", {
    python: await peerPython("grimp"),
    args: [folder, CORPUS],
  });
  const theirs = new Set(
    Object.entries(importsByModule).flatMap(([from, targets]) => targets.map((to) => `${from} -> ${to}`)),
  );

  const graph = await askPlumbline("graph", [folder]);
  // grimp does not enter a folder that has no `__init__.py`, so it has no opinion on the modules there.
  const shared = graph.modules.filter((module) => Object.hasOwn(importsByModule, module.name));
  const names = new Map(shared.map((module) => [module.path, module.name]));
  const ours = new Set(
    graph.imports
      .filter(({ from, to }) => names.has(from) && names.has(to))
      .map(({ from, to }) => `${names.get(from)} -> ${names.get(to)}`),
  );

  assertAgreement({
    subject: "import edges",
    total: ours.union(theirs).size,
    differences: [
      ...[...theirs.difference(ours)].map((edge) => `${edge}: only grimp`),
      ...[...ours.difference(theirs)].map((edge) => `${edge}: only Plumbline`),
    ],
  }, 99.5);
});
