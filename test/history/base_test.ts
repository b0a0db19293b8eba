import assert from "node:assert/strict";
import { scan } from "../../mod.ts";
import { CYCLE } from "../support/disk.ts";
import { repeat } from "../support/model.ts";
import { repository } from "../support/repository.ts";

const branchy = (count, name = "route") => `def ${name}(x):\n  ${repeat(count, "if x: g({i})", 2)}\n`;
const news = async (r, options = { base: "main" }) => {
  const { findings, comparison } = await scan(r.root, options);
  return [
    ...findings.map(({ rule, path, change }) => `${change.kind} ${rule} ${path} ${change.note}`.trim()),
    `${comparison.fixed} fixed`,
  ];
};

Deno.test("--base reports what is new or up a severity, and counts what is fixed", async () => {
  using r = repository({
    "a.py": branchy(10),
    "b.py": branchy(10, "b"),
    "c.py": branchy(9, "c"),
    "d.py": branchy(10, "d"),
  });
  r.write({
    "a.py": "# Moved.\n" + branchy(15),
    "b.py": branchy(30, "b"),
    "c.py": branchy(10, "c"),
    "d.py": "",
  });
  assert.deepEqual(await news(r), [
    "worse complex-function b.py was warning",
    "new complex-function c.py",
    "1 fixed",
  ]);
});

Deno.test("--base compares with the merge base, not with what the ref has gained since", async () => {
  using r = repository(CYCLE);
  r.git("branch", "topic");
  r.commit({ "b.py": "" });
  r.git("checkout", "--quiet", "topic");
  assert.deepEqual(await news(r), ["0 fixed"]);
});

Deno.test("a new import inside a tangle is worse; one fewer is not", async () => {
  using r = repository({ "a.py": "import b\n", "b.py": "import c, a\n", "c.py": "import a\n" });
  r.write({ "a.py": "import b, c\n" });
  assert.match((await news(r))[0], /^worse import-cycle \w\.py adds a\.py > c\.py$/);
  r.write({ "a.py": "import b\n", "c.py": "" });
  assert.deepEqual(await news(r), ["0 fixed"]);
});

Deno.test("a deferred cycle that becomes a load cycle is worse", async () => {
  using r = repository({ "a.py": "import b\n", "b.py": "def f():\n  import a\n" });
  r.write(CYCLE);
  assert.deepEqual(await news(r), ["worse import-cycle a.py was info", "0 fixed"]);
});

Deno.test("renamed files and moved functions are not new, edited or not, added to git or not", async () => {
  using r = repository({
    "old/a.py": "from old import b\nclass A: ...\n",
    "old/b.py": "from old import a\n" + branchy(10),
    "c.py": branchy(10, "c"),
    "d.py": "",
  });
  Deno.removeSync(r.path("old"), { recursive: true });
  r.write({
    "new/a.py": "from new import z\nclass A: ...\n",
    "new/z.py": "from new import a\n" + branchy(11),
    "c.py": "",
    "d.py": branchy(10, "c"),
  });
  assert.deepEqual(await news(r), ["0 fixed"]);
});

Deno.test("a new finding in a file that the change did not touch is caught", async () => {
  const child = "from base import Base\nclass Child(Base):\n  def run(self): go()\n";
  using r = repository({ "base.py": "class Base:\n  def run(self): ...\n", "child.py": child });
  r.write({ "base.py": "class Base:\n  def run(self, now): ...\n" });
  assert.deepEqual(await news(r), ["new incompatible-override child.py", "0 fixed"]);
});

Deno.test("--staged sees the index, not the work tree, and leaves both alone", async () => {
  using r = repository({ "a.py": "import b\n", "b.py": "" });
  r.write(CYCLE);
  assert.deepEqual(await news(r, { staged: true }), ["0 fixed"]);
  r.git("add", "b.py");
  r.write({ "b.py": "" });
  assert.deepEqual(await news(r, { staged: true }), ["new import-cycle a.py", "0 fixed"]);
  assert.equal(r.git("status", "--short"), "MM b.py");
});

Deno.test("before the first commit, all that is staged is new", async () => {
  using r = repository();
  r.write(CYCLE);
  r.git("add", "-A");
  assert.equal((await r.run("scan", "--staged")).code, 1);
});
