import assert from "node:assert/strict";
import { corpusPath } from "../../bench/corpora.ts";
import { assertAgreement } from "./agreement.ts";
import { compile } from "./compiler.ts";
import { askPlumbline } from "./plumbline.ts";

/** A clean checkout of an npm, Yarn or pnpm workspace whose packages build `src` into `dist`. */
const MONOREPO = Deno.env.get("PLUMBLINE_ORACLE_MONOREPO");

const PROJECTS = [
  { name: "effect", locate: () => corpusPath("effect") },
  { name: "rxjs", locate: () => corpusPath("rxjs") },
  {
    name: "the workspace in PLUMBLINE_ORACLE_MONOREPO",
    locate: () => Deno.realPath(MONOREPO!),
    ignore: !MONOREPO,
  },
];

const edge = (from: string, to: string) => `${from} -> ${to}`;

for (const { name, locate, ignore } of PROJECTS) {
  Deno.test(`graph agrees with the TypeScript compiler on ${name}`, { ignore }, async (t) => {
    const root = await locate();
    const { imports, problems } = await askPlumbline("graph", [root, "--no-cache"]);
    const files = compile(root);
    const ours = new Set(imports.map(({ from, to }) => edge(from, to)));
    const theirs = new Set(files.flatMap(({ path, targets }) => [...targets].map((to) => edge(path, to))));

    await t.step("import edges", () => {
      const differences = [
        ...[...theirs.difference(ours)].map((edge) => `${edge}: only the compiler`),
        ...[...ours.difference(theirs)].map((edge) => `${edge}: only Plumbline`),
      ];
      assertAgreement({ subject: "import edges", total: ours.union(theirs).size, differences }, 99.5);
    });

    await t.step("erased imports", () => {
      const running = new Set(
        imports.filter(({ kind }) => kind !== "type").map(({ from, to }) => edge(from, to)),
      );
      const kept = new Set(files.flatMap(({ path, kept }) => [...kept].map((to) => edge(path, to))));
      const shared = ours.intersection(theirs);
      const differences = [...shared.intersection(kept.symmetricDifference(running))].map((edge) =>
        `${edge}: only ${kept.has(edge) ? "Plumbline" : "the compiler"} erases it`
      );
      console.log(`The compiler erases ${shared.difference(kept).size} edges`);
      assertAgreement({ subject: "which edges are erased", total: shared.size, differences }, 99);
    });

    await t.step("syntax problems", () => {
      const lines = new Map(
        problems.filter(({ kind }) => kind === "syntax").map(({ path, line }) => [path, line]),
      );
      const valid = files.filter(({ isValid }) => isValid);
      const listed = valid.filter(({ path }) => lines.has(path));
      const differences = listed.map(({ path }) => `${path}:${lines.get(path)}: listed as a syntax problem`);
      assertAgreement({ subject: "valid files", total: valid.length, differences }, 99);
      const needed = listed.flatMap(({ path, targets }) => [...targets].map((to) => edge(path, to)));
      assert.deepEqual(
        needed.filter((edge) => !ours.has(edge)),
        [],
        "A file with a problem has lost imports",
      );
    });
  });
}
