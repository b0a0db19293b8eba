import assert from "node:assert/strict";
import { assertAgreement } from "./agreement.ts";
import { askPython } from "./peers.ts";
import { askPlumbline } from "./plumbline.ts";

interface StdlibCopy {
  version: string;
  valid: string[];
  skipped: number;
}

Deno.test("scan lists no valid file of CPython's standard library as a problem", async () => {
  // A copy, because in place the library holds site-packages and may lie inside someone's git repository
  // (pyenv, Homebrew), which would become the project root.
  const folder = await Deno.makeTempDir({ prefix: "plumbline-stdlib-" });
  try {
    const { version, valid, skipped } = await askPython<StdlibCopy>("copy_stdlib.py", { args: [folder] });
    const { summary, problems } = await askPlumbline("scan", [folder, "--fail-on", "never", "--no-cache"]);
    console.log(`CPython ${version}: ${summary.files} files scanned`);

    const validPaths = new Set(valid);
    const wronglyListed = new Map(
      problems.filter(({ path }) => validPaths.has(path)).map((problem) => [problem.path, problem]),
    );
    const differences = [...wronglyListed.values()].map(
      ({ path, line = 1, kind, message }) => `${path}:${line} ${kind}: ${message}`,
    );
    assertAgreement({ subject: "valid files", total: valid.length, differences, skipped }, 100);
    assert.ok(summary.files >= valid.length, `Scanned ${summary.files} files of ${valid.length} valid ones`);
  } finally {
    await Deno.remove(folder, { recursive: true });
  }
});
