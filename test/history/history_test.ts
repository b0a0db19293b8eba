import assert from "node:assert/strict";
import { baseline, scan, trend } from "../../mod.ts";
import { CYCLE } from "../support/disk.ts";
import { repeat } from "../support/model.ts";
import { GIT_ENVIRONMENT, repository } from "../support/repository.ts";

const PAIR = ["export/a.py", "intake/b.py"];
const TRIO = [...PAIR, "audit/c.py"];
const select = ["change-coupling", "shotgun-surgery"];
let edits = 0;

/** Commits a line added to each file, so many times, on a day counted from a fixed one. */
function change(r, paths, times, day = 0) {
  const date = `${1.6e9 + day * 86_400} +0000`;
  const env = { ...GIT_ENVIRONMENT, GIT_COMMITTER_DATE: date, GIT_AUTHOR_DATE: date };
  for (let i = 0; i < times; i++) {
    for (const path of paths) {
      Deno.mkdirSync(r.path(`${path}/..`), { recursive: true });
      Deno.writeTextFileSync(r.path(path), `edit_${edits++} = None\n`, { append: true });
    }
    r.git("add", "-A");
    assert.ok(
      new Deno.Command("git", { args: ["commit", "-m", "Edit"], cwd: r.root, env }).outputSync().success,
    );
  }
}

const found = async (r, options) =>
  (await scan(r.root, { select, ...options })).findings.map(({ rule, path, evidence }) =>
    `${rule} ${path} ${evidence.commits}`
  );

Deno.test("change-coupling fires from five commits and half of the changes, and not with --no-history", async () => {
  using r = repository();
  change(r, PAIR, 4);
  assert.deepEqual(await found(r), []);
  change(r, PAIR, 1);
  change(r, [PAIR[1]], 5);
  assert.deepEqual(await found(r), ["change-coupling export/a.py 5"]);
  assert.deepEqual(
    (await r.run("scan", "--no-history", "--select", select[0], "-f", "json")).json.findings,
    [],
  );
  change(r, [PAIR[1]], 1);
  assert.deepEqual(await found(r), []);
});

const SPARED = {
  "one package": [["export/a.py", "export/b.py"]],
  "an import": [PAIR, { [PAIR[1]]: "import export.a\n" }],
  "a test": [["export/a.py", "tests/test_a.py"]],
  "commits of 31 files": [[...PAIR, ...Array.from({ length: 29 }, (_, i) => `docs/${i}.txt`)]],
};
for (const [name, [paths, files = {}]] of Object.entries(SPARED)) {
  Deno.test(`change-coupling spares ${name}`, async () => {
    using r = repository();
    r.write(files);
    change(r, paths, 5);
    assert.deepEqual(await found(r), []);
  });
}

Deno.test("files of three packages that change together are one shotgun-surgery, not three pairs", async () => {
  using r = repository();
  change(r, TRIO, 4);
  assert.deepEqual(await found(r), []);
  change(r, TRIO, 1);
  assert.deepEqual(await found(r), ["shotgun-surgery audit/c.py 5"]);
});

Deno.test("the window is the 180 days before HEAD", async () => {
  using r = repository();
  change(r, PAIR, 5);
  change(r, ["docs/x.txt"], 1, 179);
  assert.equal((await found(r)).length, 1);
  change(r, ["docs/x.txt"], 1, 181);
  assert.deepEqual(await found(r), []);
});

Deno.test("history follows renames, also those with an edit", async () => {
  using r = repository();
  change(r, PAIR, 5);
  r.git("mv", PAIR[0], "export/m.py");
  change(r, ["docs/x.txt"], 1);
  assert.deepEqual(await found(r), ["change-coupling export/m.py 5"]);
  r.git("mv", "export/m.py", "export/z.py");
  change(r, ["export/z.py", PAIR[1]], 1);
  assert.deepEqual(await found(r), ["change-coupling export/z.py 6"]);
});

Deno.test("a small tangled class changed weekly outranks a large stable one", async () => {
  using r = repository();
  const tangled = (branches) => `class C:\n  def run(self, x):\n    ${repeat(branches, "if x: g({i})", 4)}\n`;
  r.write({ "small.py": tangled(11), "large.py": tangled(60) });
  for (let week = 0; week < 25; week++) change(r, ["small.py"], 1, week * 7);
  const first = async (history) =>
    (await scan(r.root, { select: ["complex-function"], history })).findings
      .sort((a, b) => b.priority - a.priority)[0].path;
  assert.deepEqual([await first(true), await first(false)], ["small.py", "large.py"]);
});

Deno.test("history never changes a --base verdict", async () => {
  using r = repository();
  change(r, TRIO, 5);
  const options = { base: "HEAD~2", failOn: "info", select };
  assert.deepEqual(await found(r, options), []);
  assert.deepEqual(await scan(r.root, options), await scan(r.root, { ...options, history: false }));
});

Deno.test("accepted findings from history are not stale to a scan that does without it", async () => {
  for (const paths of [PAIR, TRIO]) {
    using r = repository();
    change(r, paths, 5);
    assert.equal((await baseline(r.root, { select })).accepted, 1);
    for (const options of [{ base: "main" }, { history: false }]) {
      assert.deepEqual((await scan(r.root, options)).baseline.stale, []);
    }
    for (const prune of [true, false]) {
      assert.equal((await baseline(r.root, { select, prune, history: false })).accepted, 1);
    }
  }
});

Deno.test("trend gives each commit the counts of a full scan of it, and names the worst", async () => {
  using r = repository();
  const expected = [];
  const steps = [{ "a.py": "import b\n" }, { "c.py": "def toXml(): ...\n" }, CYCLE, { "x.md": "" }, {
    "b.py": "",
  }];
  for (const files of steps) {
    expected.push({
      commit: r.commit(files),
      ...(await scan(r.root, { history: false, cache: false })).summary,
    });
  }
  r.write(CYCLE);
  const { commits, worst } = await trend(r.root);
  assert.deepEqual(commits.map(({ date: _date, subject: _subject, ...rest }) => rest), expected);
  assert.deepEqual([worst.commit, worst.critical], [expected[2].commit, 1]);
  assert.equal((await trend(r.root, { commits: 2 })).worst, null);
});
