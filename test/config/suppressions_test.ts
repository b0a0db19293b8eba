import assert from "node:assert/strict";
import { scan } from "../../mod.ts";
import { project } from "../support/disk.ts";

async function found(source, options) {
  using p = project({ "a.py": source });
  return (await scan(p.root, options)).findings.map(({ rule, line, message }) =>
    rule === "unused-suppression" ? `${line} ${message}` : `${line} ${rule}`
  );
}

Deno.test("an ignore comment covers its line, or the definition that begins on it", async () => {
  const source = `
    class first_name:  # noqa: N801  # plumbline: ignore[class-name, naming] mirrors a wire format
        def toJson(self): ...
    class Other:
        def toXml(self): ...  # plumbline: ignore[method_name]
        def toCsv(self): return "# plumbline: ignore[method-name]"
  `;
  assert.deepEqual(await found(source), ["5 method-name"]);
});

Deno.test("ignore-file covers the file, for its rules alone", async () => {
  assert.deepEqual(await found("def toXml(): ...\nclass a_b: ...\n# plumbline: ignore-file[method-name]\n"), [
    "2 class-name",
  ]);
});

Deno.test("unused-suppression reports each name that is idle or unknown", async () => {
  const source = `
    def toXml(): ...  # plumbline: ignore[method-name, god-class]
    x = 1  # plumbline: ignore[god-clas]
    y = 1  # plumbline: ignore
  `;
  assert.deepEqual(await found(source), [
    "1 Nothing here needs `ignore[god-class]`.",
    '2 There is no rule "god-clas". Did you mean "god-class"?',
    "3 This ignore comment names no rule, so it silences nothing.",
  ]);
});

Deno.test("unused-suppression spares a comment whose rule did not run", async () => {
  assert.deepEqual(
    await found("def toXml(): ...  # plumbline: ignore[method-name]\n", { ignore: ["naming"] }),
    [],
  );
});
