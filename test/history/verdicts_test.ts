/** A tree that was judged before is not judged again, and a remembered verdict is never a stale one. */
import assert from "node:assert/strict";
import { defineRule, scan, trend } from "../../mod.ts";
import { DiskNotes, MAX_NOTES } from "../../src/cache/notes.ts";
import { CYCLE, project } from "../support/disk.ts";
import { repository } from "../support/repository.ts";

/** Runs with a cache, checks the result against a run without, and gives the number of trees that it judged. */
async function judged(r, cache, options, run = scan) {
  let trees = 0;
  const onProgress = ({ stage }) => stage === "rules" && trees++;
  const report = await run(r.root, { ...options, cacheDir: cache.root, onProgress });
  assert.deepEqual(report, await run(r.root, { ...options, cache: false }));
  return trees;
}

Deno.test("a base is judged once, and what was staged serves as the next base", async () => {
  using r = repository(CYCLE);
  using cache = project();
  r.write({ "c.py": "import d\n", "d.py": "import c\n" });
  r.git("add", ".");
  assert.equal(await judged(r, cache, { staged: true }), 2);
  assert.equal(await judged(r, cache, { base: "main" }), 1);
  r.git("commit", "-m", "Add");
  r.write({ "a.py": "" });
  r.git("add", ".");
  assert.equal(await judged(r, cache, { staged: true }), 1);
});

Deno.test("a base is judged again under other settings, paths or custom rules, and after a rename", async () => {
  using r = repository({ ...CYCLE, "sub/c.py": "class bad_name:\n  x = 1\n" });
  using cache = project();
  const base = "main";
  r.write({ "e.py": "x = 1\n" });
  assert.deepEqual([await judged(r, cache, { base }), await judged(r, cache, { base })], [2, 1]);
  const rules = [defineRule({ id: "none", group: "own", severity: "info", summary: "", check: () => [] })];
  for (
    const options of [
      { ignore: ["import-cycle"] },
      { select: ["naming"] },
      { exclude: ["b.py"] },
      { includeTests: true },
      { rules },
      { rules },
    ]
  ) {
    assert.equal(await judged(r, cache, { base, ...options }), 2, Object.keys(options)[0]);
  }
  assert.equal(await judged({ root: r.path("sub") }, cache, { base }), 2);
  for (const file of ["plumbline.toml", "sub/plumbline.toml"]) {
    r.write({ [file]: `[rules.class-name]\nseverity = "${file.includes("/") ? "off" : "info"}"\n` });
    assert.equal(await judged(r, cache, { base }), 2, file);
  }
  r.git("mv", "sub/c.py", "sub/renamed.py");
  assert.equal(await judged(r, cache, { base }), 2);
});

Deno.test("a trend judges a commit again if any file that resolution reads has changed", async () => {
  const paths = (target) => JSON.stringify({ compilerOptions: { paths: { other: [target] } } });
  using r = repository({
    "tsconfig.json": '{ "extends": "./shared.json" }',
    "shared.json": paths("./c.ts"),
    "a.ts": 'import "other";\n',
    "b.ts": 'import "./a";\n',
    "c.ts": "",
  });
  using cache = project();
  r.commit({ "notes.txt": "Nothing that a scan reads." });
  assert.deepEqual([await judged(r, cache, {}, trend), await judged(r, cache, {}, trend)], [1, 0]);
  r.commit({ "shared.json": paths("./b.ts") });
  const { commits } = await trend(r.root, { cacheDir: cache.root });
  assert.deepEqual(commits.map(({ critical }) => critical), [0, 0, 1]);
});

Deno.test("notes are bounded, the least recently used going first, and a damaged one is not read", async () => {
  using folder = project();
  const notes = new DiskNotes(folder.root);
  for (let i = 0; i < MAX_NOTES; i++) {
    notes.write(`k${i}`, `text ${i}`);
    Deno.utimeSync(folder.path(`k${i}.note`), 1e9 + i, 1e9 + i);
  }
  assert.equal(await notes.read("k0"), "text 0");
  notes.write("last", "text");
  folder.write({ "k2.note": "damaged" });
  const read = await Promise.all(["k0", "k1", "k2", "k3"].map((key) => notes.read(key)));
  assert.deepEqual(read, ["text 0", undefined, undefined, "text 3"]);
});
