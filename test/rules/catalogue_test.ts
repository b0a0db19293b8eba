import assert from "node:assert/strict";
import { saveOutsideRepository } from "../../examples/custom_rule.ts";
import { defineRule, RULES, scan } from "../../mod.ts";
import { generatedFiles } from "../../scripts/generated.ts";
import { scoreOf } from "../../src/report/score.ts";
import { CHECKOUT, CYCLE, plumbline, project } from "../support/disk.ts";
import { findings } from "../support/model.ts";
import { repository } from "../support/repository.ts";

/** An example that needs history, a configuration or the other rules, is scanned as a project. */
async function messagesOn(id, files, { options, history }) {
  if (history) {
    using r = repository(files);
    for (let i = 0; i < 5; i++) {
      r.commit(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, `${text}# ${i}\n`])));
    }
    return (await scan(r.root, { select: [id] })).findings.map(({ message }) => message);
  }
  if (!files["plumbline.toml"] && id !== "unused-suppression") {
    return findings(id, files, options).map(({ message }) => message);
  }
  using p = project(typeof files === "string" ? { "main.py": files } : files);
  return (await scan(p.root)).findings.filter(({ rule }) => rule === id).map(({ message }) => message);
}

for (const { id, reason, example } of RULES) {
  Deno.test(`${id} is documented, fires on its example and not on the fix`, async () => {
    assert.ok(reason && example);
    assert.notDeepEqual(await messagesOn(id, example.bad, example), []);
    assert.deepEqual(await messagesOn(id, example.fixed, example), []);
  });
}

Deno.test("the generated files are up to date: run `deno task generate`", () => {
  for (const [path, text] of Object.entries(generatedFiles())) {
    assert.ok(Deno.readTextFileSync(CHECKOUT + path) === text, path);
  }
});

Deno.test("the demo tours every group of design rules", async () => {
  const found = new Set((await scan(`${CHECKOUT}fixtures/shop`)).findings.map(({ rule }) => rule));
  const groups = new Set(RULES.filter(({ id }) => found.has(id)).map(({ group }) => group));
  const wanted = "architecture coupling cohesion complexity encapsulation inheritance modeling naming".split(
    " ",
  );
  assert.deepEqual(wanted.filter((group) => !groups.has(group)), []);
});

Deno.test("rules lists the catalogue, and explain takes an alias", async () => {
  const [list, text, unknown] = await Promise.all(
    [["rules", "-f", "json"], ["explain", "go001"], ["explain", "god-klass"]].map((args) => plumbline(args)),
  );
  assert.deepEqual(list.json.rules.map(({ id }) => id), RULES.map(({ id }) => id));
  assert.match(text.out, /^god-class\n[^]*`max_methods` \(20\)[^]*\n {4}class Account:[^]*Fixed:/);
  assert.deepEqual([unknown.code, /Did you mean "god-class"/.test(unknown.err)], [2, true]);
});

Deno.test("a custom rule runs beside the built-in ones, and is selected by its group", async () => {
  using p = project({
    ...CYCLE,
    "shop.py": `
      from django.db import models
      class Order(models.Model): ...
      class OrderRepository:
          def add(self, order: Order): order.save()
      def checkout():
          Order.objects.first().save()
    `,
  });
  const found = async (select) =>
    (await scan(p.root, { rules: [saveOutsideRepository], select })).findings.map(({ rule, symbol }) =>
      `${rule} ${symbol}`
    );
  assert.deepEqual(await found([]), ["import-cycle a", "save-outside-repository checkout"]);
  assert.deepEqual(await found(["house-style"]), ["save-outside-repository checkout"]);
});

Deno.test("a custom rule with a bad or taken name is refused", async () => {
  const rule = { group: "mine", severity: "info", summary: "", check: () => [] };
  assert.throws(() => defineRule({ ...rule, id: "My Rule" }), /not a rule id/);
  await assert.rejects(
    scan(`${CHECKOUT}fixtures/shop`, { rules: [defineRule({ ...rule, id: "god-class" })] }),
    /Two rules/,
  );
});

Deno.test("scoreOf weighs severity, and is normalised by size", () => {
  const score = (critical, warning, info, lines) => scoreOf({ critical, warning, info }, lines);
  assert.deepEqual([score(0, 0, 0, 0), score(0, 0, 1, 1e6), score(0, 20, 0, 800)], [10, 9.9, 5]);
  assert.deepEqual([score(6, 0, 0, 800), score(0, 0, 120, 800), score(0, 200, 0, 9800)], [5, 5, 5]);
});

Deno.test("each file and package is scored on its own findings", async () => {
  using p = project({
    "app/bad/a.py": "def printAll(): ...\n",
    "app/good/b.py": "x = 1\n",
    "app/test_b.py": "",
  });
  const { files, packages } = await scan(p.root);
  assert.deepEqual(files.map(({ path, warning, score }) => [path, warning, score]), [["app/bad/a.py", 1, 8], [
    "app/good/b.py",
    0,
    10,
  ]]);
  assert.deepEqual(packages.map(({ path, codeLines, score }) => [path, codeLines, score]), [["app", 2, 8], [
    "app/bad",
    1,
    8,
  ], ["app/good", 1, 10]]);
});
