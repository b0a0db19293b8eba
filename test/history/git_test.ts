import assert from "node:assert/strict";
import { existsSync, readdirSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { scan, trend } from "../../mod.ts";
import { CYCLE, plumbline, project } from "../support/disk.ts";
import { repository } from "../support/repository.ts";

const UNIX = { ignore: Deno.build.os === "windows" };
const FAULT = "def toXml(): ...\n";
const news = async (root, options = { base: "main" }) => {
  const { findings, comparison, problems } = await scan(root, options);
  assert.deepEqual([problems, comparison.fixed], [[], 0]);
  return findings.map(({ path, symbol }) => `${path} ${symbol}`);
};

Deno.test("without git, --base says to install it, and a plain scan works", async () => {
  using r = repository(CYCLE);
  const run = (...args) => plumbline(["scan", ...args], { cwd: r.root, env: { PATH: r.path("none") } });
  const [based, plain] = await Promise.all([run("--base", "main"), run()]);
  assert.deepEqual([based.code, plain.code], [2, 1]);
  assert.match(based.err, /not on the PATH\. Install it/);
});

Deno.test("no repository, no commit, an unknown ref and an unrelated one each have a remedy", async () => {
  using p = project(CYCLE);
  await assert.rejects(news(p.root), /--base needs a git repository.*Run it in a clone/);
  await assert.rejects(news(p.root, { staged: true }), /--staged needs a git repository/);
  await assert.rejects(trend(p.root), /trend needs a git repository/);
  using r = repository();
  r.write(CYCLE);
  await assert.rejects(news(r.root), /none yet\. Commit first/);
  await assert.rejects(trend(r.root), /none yet\. Commit first/);
  assert.equal((await scan(r.root)).summary.critical, 1);
  r.commit();
  for (const base of ["mian", "main:a.py", "main~9", "main@{upstream}", "main@{9}", "main..main", "^main"]) {
    await assert.rejects(news(r.root, { base }), /knows no commit ".*"\. Check the name, or fetch it/, base);
  }
  r.git("checkout", "--quiet", "--orphan", "other");
  r.commit({}, "Unrelated");
  await assert.rejects(news(r.root), /no merge base\. Name a branch/);
});

Deno.test("a shallow clone without the merge base says how to deepen it", async () => {
  using r = repository(CYCLE);
  r.git("branch", "old");
  r.commit({ "c.py": "" });
  using p = project();
  r.git("clone", "--quiet", "--depth=1", "--no-single-branch", pathToFileURL(r.root).href, p.root);
  await assert.rejects(news(p.root, { base: "origin/old" }), /no merge base.*git fetch --unshallow/);
  await assert.rejects(news(p.root, { base: "HEAD~1" }), /knows no commit.*git fetch --unshallow/);
});

Deno.test("a ref that begins with a dash is never an option", async () => {
  using r = repository(CYCLE);
  const { code, err } = await r.run("scan", "--base=--output=x");
  assert.deepEqual([code, readdirSync(r.root).sort()], [2, [".git", "a.py", "b.py"]]);
  assert.match(err, /knows no commit "--output=x"/);
});

Deno.test("a linked worktree has its own HEAD and index", async () => {
  using r = repository(CYCLE);
  using p = project();
  r.git("worktree", "add", "--quiet", "-b", "topic", p.root);
  p.write({ "c.py": FAULT });
  r.git("-C", p.root, "add", "-A");
  assert.deepEqual([await news(p.root), await news(p.root, { staged: true })], [["c.py toXml"], [
    "c.py toXml",
  ]]);
  assert.deepEqual(await news(r.root, { staged: true }), []);
});

Deno.test("a submodule is a project of its own", async () => {
  using inner = repository(CYCLE);
  using r = repository({ "c.py": "" });
  r.git("-c", "protocol.file.allow=always", "submodule", "--quiet", "add", inner.root, "lib");
  r.commit();
  r.write({ "lib/d.py": FAULT });
  assert.deepEqual([await news(r.root), await news(r.root, { staged: true })], [[], []]);
  assert.deepEqual(await news(r.path("lib")), ["d.py toXml"]);
});

Deno.test("line ends that autocrlf has changed make nothing new", async () => {
  using r = repository({ ...CYCLE, "c.py": FAULT + 'def f(x):\n  return x == """a\nb""" or x > 42\n' });
  r.git("config", "core.autocrlf", "true");
  for (const name of ["a.py", "c.py"]) Deno.removeSync(r.path(name));
  r.git("checkout", "--", ".");
  assert.match(r.read("c.py"), /\r\n/);
  assert.deepEqual(await news(r.root, { base: "main", severity: "info" }), []);
});

Deno.test("a project in a subfolder, with names that are not ASCII, is compared alone", async () => {
  using r = repository({ ...CYCLE, "büro [1]/plumbline.toml": "", "büro [1]/größe 表.py": FAULT });
  r.write({ "c.py": FAULT, "büro [1]/größe 表.py": FAULT + "def toCsv(): ...\n" });
  r.git("add", "-A");
  for (const options of [{ base: "main" }, { staged: true }]) {
    assert.deepEqual(await news(r.path("büro [1]"), options), ["größe 表.py toCsv"]);
  }
});

Deno.test("symbolic links lead to the same files in git as on disk", UNIX, async () => {
  using r = repository({
    "app/plumbline.toml": "",
    "app/x/a.py": FAULT,
    "common/b.py": "def toCsv(): ...\n",
  });
  const links = { "near.py": "x/a.py", "chain.py": "near.py", "far.py": "../common/b.py", folder: "x" };
  for (const [name, target] of Object.entries(links)) Deno.symlinkSync(target, r.path(`app/${name}`));
  r.commit();
  for (const options of [{ base: "main" }, { staged: true }]) {
    assert.deepEqual(await news(r.path("app"), options), []);
  }
  const [{ warning }] = (await trend(r.path("app"), { commits: 1 })).commits;
  assert.equal(warning, (await scan(r.path("app"))).summary.warning);
});

Deno.test("programs that the repository's configuration names are never run", UNIX, async () => {
  using r = repository({
    ...CYCLE,
    ".gitattributes": "*.py filter=x diff=x\n",
    "c.py": "x = 1\n".repeat(20),
  });
  using p = project();
  r.git("mv", "c.py", "d.py");
  r.commit({ "d.py": "x = 1\n".repeat(21) });
  const signature = "\ngpgsig -----BEGIN PGP SIGNATURE-----\n \n -----END PGP SIGNATURE-----\n\n";
  p.write({
    spy: `#!/bin/sh\necho "$@" >> '${p.path("ran")}'\nexit 1\n`,
    signed: r.git("cat-file", "commit", "HEAD").replace("\n\n", signature) + "\n",
  });
  Deno.chmodSync(p.path("spy"), 0o755);
  r.git("update-ref", "HEAD", r.git("hash-object", "-w", "-t", "commit", p.path("signed")));
  const keys = "core.fsmonitor core.pager filter.x.clean filter.x.smudge diff.x.textconv diff.x.command " +
    "diff.external gpg.program";
  for (const key of keys.split(" ")) r.git("config", key, p.path("spy"));
  r.git("config", "log.showSignature", "true");
  r.write({ "a.py": "import b, d\n" });
  for (const options of [{}, { base: "main~1" }, { staged: true }]) await scan(r.root, options);
  await trend(r.root);
  assert.equal(existsSync(p.path("ran")), false);
  r.git("log", "-1");
  assert.equal(existsSync(p.path("ran")), true, "git itself does run them");
});
