import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { scan } from "../../mod.ts";
import { DiskCache } from "../../src/cache/disk_cache.ts";
import { trimCache } from "../../src/cache/folder.ts";
import { CYCLE, project } from "../support/disk.ts";
import { repository } from "../support/repository.ts";

const listing = (root) => readdirSync(root, { recursive: true }).sort();
const segments = (root) =>
  listing(root).filter((name) => name.endsWith(".facts")).map((name) => join(root, name));

async function cached(p, cacheDir, options = {}) {
  let parsed = 0;
  const onProgress = ({ stage, total }) => stage === "extract" && (parsed = Math.max(parsed, total));
  const report = await scan(p.root, { cacheDir, onProgress, severity: "info", workers: 1, ...options });
  return { parsed, critical: report.summary.critical, text: JSON.stringify(report) };
}

Deno.test("only content that the cache has not seen is parsed", async () => {
  using p = project({ ...CYCLE, "c.py": "x = 1\n" });
  using cache = project();
  const parsed = async () => (await cached(p, cache.root)).parsed;
  assert.deepEqual([await parsed(), await parsed()], [3, 0]);
  p.write({ "a.py": "import b, c\n" });
  Deno.renameSync(p.path("c.py"), p.path("d.py"));
  assert.deepEqual([await parsed(), await parsed()], [1, 0]);
});

Deno.test("an edit that keeps size and modification time is seen", async () => {
  using p = project(CYCLE);
  using cache = project();
  Deno.utimeSync(p.path("b.py"), 1e9, 1e9);
  // Only a file that has been at rest is known by its metadata.
  await new Promise((resolve) => setTimeout(resolve, 2500));
  assert.equal((await cached(p, cache.root)).critical, 1);
  assert.ok(listing(cache.root).some((name) => name.endsWith("stamps")));
  p.write({ "b.py": "import c\n" });
  Deno.utimeSync(p.path("b.py"), 1e9, 1e9);
  assert.equal((await cached(p, cache.root)).critical, 0);
});

Deno.test("a corrupt, truncated, empty or foreign cache is rebuilt", async () => {
  using p = project(CYCLE);
  using cache = project();
  const first = await cached(p, cache.root);
  const damages = [
    (bytes) => bytes.with(20, bytes[20] ^ 1),
    (bytes) => bytes.subarray(0, bytes.length >> 1),
    () => new Uint8Array(),
    () => new TextEncoder().encode("SQLite format 3\0".repeat(9)),
  ];
  for (const damage of damages) {
    for (const path of segments(cache.root)) Deno.writeFileSync(path, damage(Deno.readFileSync(path)));
    assert.deepEqual(await cached(p, cache.root), first);
    assert.deepEqual([(await cached(p, cache.root)).parsed, segments(cache.root).length], [0, 1]);
  }
});

Deno.test("two scans at once agree, and leave a whole cache", async () => {
  using p = project(CYCLE);
  using cache = project();
  const [a, b] = await Promise.all([1, 2].map(() => p.run("scan", "-f", "json", "--cache-dir", cache.root)));
  assert.deepEqual([a.code, b.code, a.out], [1, 1, b.out]);
  assert.equal((await cached(p, cache.root)).parsed, 0);
  assert.deepEqual(listing(cache.root).filter((name) => name.endsWith(".tmp")), []);
});

Deno.test("nothing is written in the scanned tree or its repository", async () => {
  using r = repository(CYCLE);
  const state = () => listing(r.root).map((name) => [name, Deno.statSync(r.path(name)).mtime]);
  const before = state();
  for (const options of [{}, { base: "main" }, { staged: true }]) await scan(r.root, options);
  assert.deepEqual(state(), before);
});

Deno.test("a cache folder that cannot be written is harmless", async () => {
  using p = project(CYCLE);
  using cache = project({ file: "mine" });
  const expected = await cached(p, undefined, { cache: false });
  for (const path of ["file", "file/below"]) assert.deepEqual(await cached(p, cache.path(path)), expected);
  assert.equal(cache.read("file"), "mine");
});

Deno.test("trimCache drops the least recently used projects and abandoned files, and nothing else", () => {
  const [own, recent, old] = ["a", "b", "c"].map((digit) => `project-${digit.repeat(16)}`);
  using cache = project(
    Object.fromEntries([own, recent, old, "mine"].map((name) => [`${name}/x`, "x".repeat(100)])),
  );
  cache.write({ [`${own}/old.tmp`]: "", [`${own}/live.tmp`]: "" });
  for (const path of [`${own}/old.tmp`, own, old, "mine"]) Deno.utimeSync(cache.path(path), 1e9, 1e9);
  trimCache(cache.path(own), 250);
  assert.deepEqual(readdirSync(cache.root).sort(), ["mine", own, recent]);
  trimCache(cache.path(own), 1);
  assert.deepEqual([readdirSync(cache.root).sort(), listing(cache.path(own))], [["mine", own], [
    "live.tmp",
    "x",
  ]]);
});

Deno.test("compaction bounds a project's segments and bytes, and keeps what is in use", async () => {
  for (const [size, rounds, most] of [[10, 60, 24], [3e6, 10, 4]]) {
    using folder = project();
    for (let round = 0; round < rounds; round++) {
      using cache = new DiskCache(folder.path("own"));
      await cache.ready;
      if (round === 0) cache.put("kept", Uint8Array.of(7));
      else assert.deepEqual([...cache.get("kept")], [7]);
      cache.put(`edit ${round}`, new Uint8Array(size));
      cache.save(undefined);
      assert.ok(segments(folder.root).length <= most);
    }
  }
});

Deno.test("cached and uncached output are byte-identical after random edits, renames and deletions", async () => {
  let seed = 5;
  const random = (below) => (seed = seed * 48271 % 2147483647) % below;
  const source = () =>
    `import m${random(9)}\nfrom m${random(9)} import C\nclass D(C):\n  def toX${random(3)}(self, a):\n` +
    "    if a: go(42)\n".repeat(1 + random(14)) + (random(6) ? "class C: ...\n" : "def (\n");
  using p = project(Object.fromEntries(Array.from({ length: 9 }, (_, i) => [`m${i}.py`, source()])));
  using cache = project();
  const outputs = new Set();
  for (let round = 0; round < 10; round++) {
    const { text } = await cached(p, cache.root);
    assert.equal(text, (await cached(p, undefined, { cache: false })).text, `round ${round}`);
    outputs.add(text);
    const any = () => p.path(listing(p.root)[random(listing(p.root).length)]);
    if (round % 2) Deno.removeSync(any());
    else Deno.renameSync(any(), p.path(`m${random(12)}.py`));
    p.write({ [`m${random(9)}.py`]: source(), [`m${random(9)}.py`]: source() });
  }
  assert.equal(outputs.size, 10);
});
