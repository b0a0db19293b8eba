import assert from "node:assert/strict";
import { CYCLE, plumbline, project } from "../support/disk.ts";
import { GIT_ENVIRONMENT, repository } from "../support/repository.ts";

const init = (cwd, ...args) => plumbline(["init", ...args], { cwd, env: GIT_ENVIRONMENT });
const listing = (folder) => [...Deno.readDirSync(folder)].map(({ name }) => name).sort();
function hook(p, path, text) {
  p.write({ [path]: text });
  Deno.chmodSync(p.path(path), 0o755);
}

Deno.test("pre-commit passes without source, passes clean code and blocks a cycle", async () => {
  using p = repository();
  assert.equal((await init(p.root, "--hooks")).code, 0);
  p.commit({ "notes.txt": "x" });
  p.commit({ "a.py": "import b\n" });
  assert.throws(() => p.commit(CYCLE), /import-cycle[^]*blocked/);
  p.git("rm", "-qf", "a.py", "b.py");
  p.commit();
});

Deno.test("hooks check an oddly named subfolder from a linked worktree", async () => {
  const folder = `it's "a" $b`;
  using p = repository({ [`${folder}/plumbline.toml`]: "", [`${folder}/a.py`]: "import b\n" });
  using linked = project();
  p.git("worktree", "add", "-q", "-b", "side", linked.root);
  assert.equal((await init(linked.path(folder), "--hooks")).code, 0);
  linked.write({ [`${folder}/b.py`]: "import a\n" });
  p.git("-C", linked.root, "add", "-A");
  assert.throws(() => p.git("-C", linked.root, "commit", "-m", "x"), /import-cycle/);
  using remote = project();
  p.git("init", "-q", "--bare", remote.root);
  p.git("remote", "add", "origin", remote.root);
  p.git("push", "origin", "main");
  p.git("-C", linked.root, "commit", "--no-verify", "-m", "x");
  linked.write({ [`${folder}/b.py`]: "" });
  assert.throws(() => p.git("-C", linked.root, "push", "origin", "side"), /import-cycle/);
});

Deno.test("existing hooks keep their name and neighbours, still block, and come back", async () => {
  using p = repository({ "a.py": "", "plumbline.toml": "" });
  const own = '#!/bin/sh\n. "$(dirname "$0")/shared"\n';
  hook(p, "my hooks/pre-commit", own);
  p.write({ "my hooks/shared": 'echo "no from $(basename "$0")"; exit 1\n' });
  p.git("config", "core.hooksPath", "my hooks");
  await init(p.root, "--hooks");
  const [first, top] = [p.read("my hooks/pre-commit"), listing(p.root)];
  assert.equal((await init(p.root, "--hooks")).code, 0);
  assert.equal(p.read("my hooks/pre-commit"), first);
  assert.throws(() => p.commit(), /no from pre-commit\n/);
  assert.deepEqual(listing(p.root), top);

  p.write({ "my hooks/pre-commit": `${first}mine\n` });
  assert.match((await init(p.root, "--remove-hooks")).err, /has been edited/);
  p.write({ "my hooks/pre-commit": first });
  await init(p.root, "--remove-hooks");
  assert.deepEqual(listing(p.path("my hooks")), ["pre-commit", "shared"]);
  assert.equal(p.read("my hooks/pre-commit"), own);
});

Deno.test("pre-push judges what is pushed, and passes deletions and unknown bases", async () => {
  using p = repository({ ...CYCLE, "plumbline.toml": "" });
  using remote = project();
  p.git("init", "-q", "--bare", remote.root);
  p.git("remote", "add", "origin", remote.root);
  hook(p, ".git/hooks/pre-push", '#!/bin/sh\n{ echo "$1"; cat; } >.git/seen\n');
  p.git("switch", "-qc", "bad");
  p.commit({ "c.py": "import d\n", "d.py": "import c\n" });
  p.git("switch", "-q", "main");
  await init(p.root, "--hooks");
  p.git("push", "origin", "main");
  assert.match(p.read(".git/seen"), /^origin\nrefs\/heads\/main \w+ refs\/heads\/main 0+\n$/);
  assert.throws(() => p.git("push", "origin", "bad"), /c\.py/);
  assert.equal(p.git("worktree", "list").split("\n").length, 1);
  p.git("switch", "-q", "bad");
  assert.throws(() => p.git("push", "origin", "bad"), /c\.py/);
  p.git("switch", "-q", "main");
  p.commit({ "e.py": "" });
  p.write({ "c.py": "import d\n", "d.py": "import c\n" });
  p.git("push", "origin", "main:other");
  p.git("push", "origin", ":other");
});

Deno.test("shared hooks check only the repository that installed them", async () => {
  using shared = project();
  using ours = repository({ "plumbline.toml": "" });
  using other = repository();
  for (const p of [ours, other]) p.git("config", "core.hooksPath", shared.root);
  await init(ours.root, "--hooks");
  other.commit(CYCLE);
  assert.throws(() => ours.commit(CYCLE), /import-cycle/);
});
