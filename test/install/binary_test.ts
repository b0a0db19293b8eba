import assert from "node:assert/strict";
import { tryProgram } from "../../scripts/try_binary.ts";
import { project } from "../support/disk.ts";
import { clone, must, run } from "./support.ts";

Deno.test("deno task compile", async (t) => {
  using source = await clone();
  using out = project();
  const binary = out.path("plumbline");
  const command = ["deno", "task", "compile", "--output", binary];
  let built = await run(command, { cwd: source.root });
  // Without the runtime that it downloads, Deno itself can stand in: the result lists its files, but cannot run them.
  const lacksRuntime = built.code !== 0 && /denort/.test(built.err);
  if (lacksRuntime) built = await must(command, { cwd: source.root, env: { DENORT_BIN: Deno.execPath() } });
  assert.equal(built.code, 0, built.err);

  await t.step("embeds the worker, the grammars and the page", () => {
    const bytes = Deno.readFileSync(binary);
    const contents = new TextDecoder("latin1").decode(
      bytes.subarray(Deno.statSync(Deno.execPath()).size >> 1),
    );
    const page = [...Deno.readDirSync(source.path("src/report/html/page"))].map(({ name }) => name);
    const grammars = ["python", "typescript", "tsx"].map((name) => `tree-sitter-${name}.wasm`);
    for (
      const name of [
        "extract.ts",
        "extractor.ts",
        "tree-sitter.wasm",
        ...grammars,
        ...page,
        "dagre.min.js",
        "d3-hierarchy.min.js",
      ]
    ) {
      assert.ok(contents.includes(`"n":"${name}"`), `${name} is not embedded`);
    }
    assert.match(built.err, /workers/);
  });
  await t.step({
    name: lacksRuntime
      ? "runs in an empty folder (skipped: the runtime could not be downloaded)"
      : "runs in an empty folder",
    ignore: lacksRuntime,
    fn: () => tryProgram(binary),
  });
});
