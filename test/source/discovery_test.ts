import assert from "node:assert/strict";
import { graph, scan, UsageError } from "../../mod.ts";
import { CYCLE, project } from "../support/disk.ts";

const pathsIn = async (path, options) => (await graph(path, options)).modules.map((module) => module.path);

Deno.test("discovery honours .gitignore at every level, with negation", async () => {
  using p = project({
    ".git/info/exclude": "private.py\n",
    ".gitignore": "build/\r\n*_local.py\r\n/top.py\r\n",
    "app/.gitignore": "!keep_local.py\nscratch.py\n",
    ...Object.fromEntries(
      "top.py private.py build/x.py app/top.py app/a_local.py app/keep_local.py app/scratch.py scratch.py"
        .split(" ")
        .map((path) => [path, ""]),
    ),
  });
  assert.deepEqual(await pathsIn(p.root), ["app/keep_local.py", "app/top.py", "scratch.py"]);
});

Deno.test("discovery applies the repository's .gitignore to a project in a subfolder", async () => {
  using p = project({
    ".git/HEAD": "",
    ".gitignore": "svc/out/\n",
    "svc/plumbline.toml": "",
    "svc/a.py": "",
    "svc/out/b.py": "",
  });
  assert.deepEqual(await pathsIn(p.path("svc")), ["a.py"]);
});

Deno.test("discovery skips virtual environments, node_modules and nested repositories", async () => {
  using p = project({
    ".git/HEAD": "",
    "a.py": "",
    "env311/pyvenv.cfg": "",
    "env311/bin/tool.py": "",
    "web/node_modules/gyp/x.py": "",
    "sub/.git": "gitdir: elsewhere",
    "sub/b.py": "",
  });
  assert.deepEqual(await pathsIn(p.root), ["a.py"]);
});

Deno.test("exclude takes globs, folders and Windows separators", async () => {
  using p = project({
    "a.py": "",
    "old/b.py": "",
    "app/old/c.py": "",
    "app/gen/d.py": "",
    "app/e_gen.py": "",
  });
  assert.deepEqual(await pathsIn(p.root, { exclude: ["old/**", "app\\gen", "*_gen.py"] }), [
    "a.py",
    "app/old/c.py",
  ]);
});

Deno.test("the whole project gives the context, and findings are for the paths named", async () => {
  using p = project({ ".git/HEAD": "", "x/a.py": "import y.b\n", "y/b.py": "import x.a\n", "z/c.py": "" });
  for (const path of ["x", "y/b.py"]) {
    const { summary, findings } = await scan(p.path(path), { select: ["import-cycle"] });
    assert.deepEqual([summary.files, findings.length], [1, 1], path);
  }
  assert.deepEqual((await scan(p.path("z"))).findings, []);
});

Deno.test("without git or a configuration, the root is above the topmost package", async () => {
  using p = project({
    "zoo/__init__.py": "",
    "zoo/pens/__init__.py": "",
    "zoo/pens/lion.py": "import zoo.feed\n",
    "zoo/feed.py": "",
  });
  const { imports } = await graph(p.path("zoo/pens"));
  assert.deepEqual(imports, [{ from: "zoo/pens/lion.py", to: "zoo/feed.py", line: 1, kind: "load" }]);
});

Deno.test("a named path that the root ignores is a project of its own", async () => {
  using p = project({
    ".git/HEAD": "",
    ".gitignore": "fetched/\n",
    "main.py": "",
    "fetched/a.py": CYCLE["a.py"],
    "fetched/b.py": CYCLE["b.py"],
  });
  const { findings } = await scan(p.path("fetched"));
  assert.deepEqual(findings.map(({ rule, path }) => [rule, path]), [["import-cycle", "a.py"]]);
});

Deno.test("a missing path, or one with no source, is a usage error", async () => {
  using p = project({ "notes.txt": "" });
  await assert.rejects(
    scan(p.path("nowhere")),
    (error) => error instanceof UsageError && /nowhere/.test(error.message),
  );
  await assert.rejects(scan(p.root), /No source file/);
});

Deno.test("a named path that the root excludes keeps another tool's configuration", async () => {
  using p = project({
    "plumbline.toml": 'exclude = ["old/"]\n',
    "old/pyproject.toml": "[tool.vera_syntaxis.god_object]\nmax_methods = 1\n",
    "old/a.py": "class A:\n  def f(self): run()\n  def g(self): run()\n  def h(self): run()\n",
  });
  assert.equal((await scan(p.path("old"), { select: ["god-class"] })).findings.length, 1);
});
