import assert from "node:assert/strict";
import { formatReport, scan } from "../../mod.ts";
import { project } from "../support/disk.ts";
import { findings } from "../support/model.ts";
import { fc, holds, mutatedFile, OWN, SHOP } from "./support.ts";

const EVERYTHING = { severity: "info", includeTests: true, history: false, cache: false };
const encoded = (entries) =>
  Object.fromEntries(entries.map(([path, text]) => [path, new TextEncoder().encode(text)]));

Deno.test("mutated sources never crash a scan", () =>
  holds(
    fc.asyncProperty(fc.array(mutatedFile, { minLength: 120, maxLength: 120 }), async (mutated) => {
      // Each takes its original's place once, and otherwise stands beside it, so that its imports still resolve.
      const beside = mutated.map(([path, text], i) => [path.replace(/\.\w+$/, `_${i}$&`), text]);
      using p = project(encoded([...Object.entries({ ...SHOP, ...OWN }), ...mutated, ...beside]));
      const report = await scan(p.root, EVERYTHING);
      assert.deepEqual(report.problems.filter(({ kind }) => kind !== "syntax"), []);
      assert.ok(report.problems.length > 0 && report.findings.length > 0);
      assert.doesNotMatch(await formatReport(report, "concise"), /\[object Object\]|\bNaN\b/);
    }),
    3,
  ));

/** A finding without its lines, which comments move. */
function essenceOf({ rule, severity, path, symbol, message, fix, fingerprint }) {
  const text = `${message} ${fix}`.replace(/(?<=\.\w+):\d+|\blines? \d+(?:(?:–|-| to )\d+)?/g, "");
  return [rule, severity, path, symbol, text, fingerprint].join(" ");
}

Deno.test("comments, blank lines, line ends and the order of files change no finding", async () => {
  const essence = async (entries, workers) => {
    using p = project(encoded(entries));
    const report = await scan(p.root, { ...EVERYTHING, workers });
    return [report.problems, report.summary.score, report.findings.map(essenceOf).sort()];
  };
  const files = Object.entries({ ...SHOP, ...OWN });
  const expected = await essence(files, 1);
  assert.ok(expected[2].length > 10);
  const order = fc.shuffledSubarray(files, { minLength: files.length });
  await holds(
    fc.asyncProperty(
      order,
      fc.array(fc.noBias(fc.nat(11)), { minLength: 101, maxLength: 101 }),
      async (shuffled, dice) => {
        let rolls = 0;
        const roll = () => dice[rolls++ % dice.length];
        const changed = shuffled.map(([path, text]) => {
          const comment = `${path.endsWith(".py") ? "#" : "//"} class X: import y, "é (\n`;
          // After a line that opens a block, no string or comment is open.
          const commented = text.replace(
            /^(?![ \t]*(?:\/?\*|\/\/)).*(?:\):|\) \{)\n/gm,
            (line) => line + (["\n", comment, " ".repeat(roll()) + comment][roll()] ?? ""),
          );
          return [path, commented.replaceAll("\n", ["\n", "\r\n", "\r"][roll() % 3])];
        });
        assert.deepEqual(await essence(changed, 1 + roll() % 3), expected);
      },
    ),
    3,
  );
});

/** Whether imports, as pairs of numbers, hold a cycle: by taking away modules that import nothing, while there are any. */
function isCyclic(imports) {
  const left = imports.filter(([, to]) => imports.some(([from]) => from === to));
  return left.length > 0 && (left.length === imports.length || isCyclic(left));
}

Deno.test("removing the suggested imports leaves no cycle", () => {
  const MODULES = 14;
  const module = fc.noBias(fc.nat(MODULES - 1));
  const statement = fc.tuple(
    module,
    module,
    fc.constantFrom("import m", "from m import a", "from m import a, b, c"),
  );
  return holds(
    fc.property(fc.array(statement, { maxLength: 60, size: "max" }), (statements) => {
      const byModule = Array.from({ length: MODULES }, (_, i) => statements.filter(([from]) => from === i));
      const files = byModule.map((own, i) => [
        `m${i}.py`,
        own.map(([, to, form]) => `${form.replace(" m", ` m${to}`)}\n`).join(""),
      ]);
      const found = findings("import-cycle", Object.fromEntries(files));
      assert.equal(found.length > 0, isCyclic(statements));
      const cut = new Set(
        found.flatMap(({ evidence }) => evidence.cut).flatMap(({ from, lines }) =>
          lines.map((line) => `${from}:${line}`)
        ),
      );
      assert.ok(
        !isCyclic(byModule.flatMap((own, i) => own.filter((_, line) => !cut.has(`m${i}.py:${line + 1}`)))),
      );
    }),
    300,
  );
});
