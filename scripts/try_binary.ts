/**
 * Checks that a `plumbline` command has all that it needs: in an empty folder, it must scan a copy of the demo and
 * some TypeScript just as the source does, and write the page.
 *
 * Usage: `deno run -A scripts/try_binary.ts PROGRAM`
 *
 * @module
 */
import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { scan } from "../mod.ts";

/** A file for each grammar, and each parser of manifests. */
const WEB = {
  "plumbline.toml": 'fail_on = "critical"\n',
  "pnpm-workspace.yaml": "packages: [web]\n",
  "web/package.json": '{ "name": "web" }\n',
  "web/a.ts": 'import "./b";\n',
  "web/b.tsx": 'import "./c";\n',
  "web/c.js": 'import "./a";\n',
};

/** Throws unless the program behaves. `env` is added to its environment. */
export async function tryProgram(program: string, env: Record<string, string> = {}): Promise<void> {
  const folder = Deno.makeTempDirSync({ prefix: "plumbline-try-" });
  try {
    const project = join(folder, "project");
    cpSync(fileURLToPath(new URL("../fixtures/shop", import.meta.url)), project, { recursive: true });
    Deno.mkdirSync(join(project, "web"));
    for (const [path, text] of Object.entries(WEB)) Deno.writeTextFileSync(join(project, path), text);
    const args = [
      "scan",
      "project",
      "--cache-dir",
      "cache",
      "-f",
      "table",
      "-o",
      "report.json",
      "-o",
      "report.html",
    ];
    const { code, stdout, stderr } = await new Deno.Command(resolve(program), { args, cwd: folder, env })
      .output();
    assert.deepEqual({ code, stderr: new TextDecoder().decode(stderr) }, { code: 1, stderr: "" });
    assert.match(new TextDecoder().decode(stdout), /import-cycle/);

    const report = JSON.parse(Deno.readTextFileSync(join(folder, "report.json")));
    assert.deepEqual(report, JSON.parse(JSON.stringify(await scan(project, { cache: false }))));
    assert.deepEqual(report.problems, []);
    assert.match(Deno.readTextFileSync(join(folder, "report.html")), /dagre[^]*treemap/);
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}

if (import.meta.main) {
  await tryProgram(Deno.args[0]);
  console.log(`${Deno.args[0]} scans the demo as the source does.`);
}
