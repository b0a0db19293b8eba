import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { peerProgram } from "../../bench/peers/install.ts";
import manifest from "../../deno.json" with { type: "json" };
import npmManifest from "../../package.json" with { type: "json" };
import { tryProgram } from "../../scripts/try_binary.ts";
import { CYCLE, project } from "../support/disk.ts";
import { repository } from "../support/repository.ts";
import { clone, must, run } from "./support.ts";

/** A path with Node and git, on which `deno` only fails. */
function withoutDeno(folder) {
  folder.write({ "trap/deno": "#!/bin/sh\nexit 99\n" });
  Deno.chmodSync(folder.path("trap/deno"), 0o755);
  return { PATH: `${folder.path("trap")}:${Deno.env.get("PATH")}` };
}

async function installAndTry(specifier, flags = []) {
  using user = project({ "package.json": "{}" });
  const env = withoutDeno(user);
  await must(["npm", "install", "--no-audit", "--no-fund", ...flags, specifier], { cwd: user.root, env });
  await tryProgram(user.path("node_modules/.bin/plumbline"), env);
  const { out } = await must(["npx", "plumbline", "--version"], { cwd: user.root, env });
  assert.equal(out.trim(), manifest.version);
}

Deno.test("the npm package has Plumbline's version, and pins the Deno that the tests run on", () => {
  assert.deepEqual([npmManifest.version, npmManifest.optionalDependencies.deno], [
    manifest.version,
    Deno.version.deno,
  ]);
});

Deno.test("a tarball gives a working command, with no install script", async () => {
  using source = await clone();
  const { out } = await must(["npm", "pack", "--silent"], { cwd: source.root });
  await installAndTry(source.path(out.trim()), ["--ignore-scripts"]);
});

Deno.test("npm install from git gives a working command", async () => {
  using source = await clone();
  await installAndTry(`git+${pathToFileURL(source.root)}`);
});

Deno.test("without its Deno, the command says how to get it", async () => {
  using source = await clone();
  const { code, err } = await run(["node", "bin/plumbline.js", "scan"], {
    cwd: source.root,
    env: { NODE_PATH: "" },
  });
  assert.equal(code, 2);
  assert.match(err, /^error: Cannot start Deno: .*\nInstall Plumbline again/);
});

Deno.test("package.json leaves the Deno workflow as it is", async () => {
  using source = await clone();
  await must(["deno", "task", "demo"], { cwd: source.root });
  assert.equal(existsSync(source.path("node_modules")), false);
  assert.equal(source.git("status", "--porcelain", "--ignored"), "");
});

Deno.test("pre-commit try-repo blocks a new cycle, and only the whole-project hook blocks an old one", async () => {
  using source = await clone();
  using home = project();
  using p = repository(CYCLE);
  const preCommit = await peerProgram("pre-commit", "pre-commit");
  const env = { ...withoutDeno(home), PRE_COMMIT_HOME: home.path("store") };
  const tryHooks = async (changes) => {
    p.write(changes);
    p.git("add", "-A");
    return (await run([preCommit, "try-repo", source.root], { cwd: p.root, env })).out;
  };
  assert.match(
    await tryHooks({ "c.py": "import a\n" }),
    /^plumbline\.+Passed\nplumbline, whole project\.+Failed[^]*a\.py/m,
  );
  assert.match(
    await tryHooks({ "c.py": "import d\n", "d.py": "import c\n" }),
    /^plumbline\.+Failed[^]*import-cycle +[cd]\.py/m,
  );
});
