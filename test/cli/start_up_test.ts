/** What a scan loads, and what it says when it may not. */
import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { grammarUrl } from "../../src/deps/tree_sitter.ts";
import { CHECKOUT, CYCLE, plumbline, project } from "../support/disk.ts";

/** Scans where the grammars named cannot be read. */
function scanWithout(grammars, { root }) {
  const denied = grammars.map((name) => fileURLToPath(grammarUrl(name)));
  return plumbline(["scan", root, "--no-cache", "-f", "concise"], {
    permissions: ["-A", `--deny-read=${denied}`],
  });
}

Deno.test("a scan of Python loads no TypeScript grammar", async () => {
  using p = project(CYCLE);
  const { code, out } = await scanWithout(["typescript", "tsx"], p);
  assert.equal(code, 1);
  assert.match(out, /import-cycle/);
  p.write({ "a.ts": "let a = 1;\n" });
  const mixed = await scanWithout(["typescript", "tsx"], p);
  assert.equal(mixed.code, 2);
  assert.match(mixed.err, /tree-sitter-typescript/);
});

Deno.test("a missing read permission gives one line that says what to allow", async () => {
  using p = project(CYCLE);
  for (const permissions of [["--no-prompt"], ["--no-prompt", `--allow-read=${p.root},${CHECKOUT}`]]) {
    const { code, err } = await plumbline(["scan", p.root], { permissions });
    assert.equal(code, 2);
    assert.match(err, /^error: Not allowed to read .* Run Deno with --allow-read\.\n$/);
  }
});
