/** Nothing that Plumbline writes is ever seen half written. */
import assert from "node:assert/strict";
import { scan } from "../../mod.ts";
import { CHECKOUT, plumbline, project } from "../support/disk.ts";
import { repeat } from "../support/model.ts";

const ignore = Deno.build.os !== "linux";
const FILES = {
  "a.py": repeat(1200, "class bad_name_{i}:\n  x = 1\n"),
  "plumbline.toml": repeat(1200, "# Comment number {i}, which must not be lost."),
  "plumbline-baseline.json": "",
  "report.html": "The last report.",
};
/** Each command, and the file that it writes. */
const WRITERS = {
  "report.html": ["scan", "--no-baseline", "--no-cache", "-o", "report.html"],
  "plumbline-baseline.json": ["baseline", "--no-cache"],
  "plumbline.toml": ["config", "set", "fail_on", "warning"],
};

/**
 * Runs the command line where no file may grow past 40 KB: a write beyond that fails, or else kills the process.
 * Deno's own databases take 32 KB to open.
 */
async function cramped(p, args, { kills }) {
  const script = `${kills ? "" : "trap '' XFSZ; "}ulimit -c 0; ulimit -f 80; exec "$@"`;
  const deno = [Deno.execPath(), "run", "--quiet", "--no-code-cache", "--no-lock", "-A", `${CHECKOUT}cli.ts`];
  const { code, signal, stderr } = await new Deno.Command("sh", {
    args: ["-c", script, "sh", ...deno, ...args],
    cwd: p.root,
  }).output();
  return { code, signal, err: new TextDecoder().decode(stderr) };
}

const namesIn = (folder) => [...Deno.readDirSync(folder)].map(({ name }) => name).sort();

// Deno's own cache must have nothing left to write.
for (const args of ignore ? [] : Object.values(WRITERS)) {
  using p = project({ "a.py": "", "plumbline.toml": "" });
  await p.run(...args.filter((arg) => arg !== "--no-cache"));
}

async function prepared() {
  const p = project(FILES);
  Deno.removeSync(p.path("plumbline-baseline.json"));
  await p.run("baseline", "--select", "import-cycle");
  return p;
}

for (const [file, args] of Object.entries(WRITERS)) {
  Deno.test(`with no room for ${file}, the old one stays, and the error says why`, { ignore }, async () => {
    using p = await prepared();
    const before = p.read(file);
    const { code, err } = await cramped(p, args, { kills: false });
    assert.deepEqual([code, p.read(file), namesIn(p.root)], [2, before, Object.keys(FILES).sort()]);
    assert.match(err, new RegExp(`^error: Cannot write \\S*${file}: File too large.*\\n$`));
  });

  Deno.test(`a process killed while it writes ${file} leaves the old one`, { ignore }, async () => {
    using p = await prepared();
    const before = p.read(file);
    const { signal } = await cramped(p, args, { kills: true });
    assert.deepEqual([signal, p.read(file)], ["SIGXFSZ", before]);
    assert.ok(
      namesIn(p.root).some((name) => name.startsWith(`.${file}.`)),
      "it was killed before it began to write",
    );
  });
}

for (const kills of [false, true]) {
  Deno.test(
    `a cache write that ${kills ? "is killed" : "finds no room"} leaves nothing that misleads the next scan`,
    { ignore },
    async () => {
      using p = project({ "a.py": FILES["a.py"] });
      using cache = project();
      const { code, signal } = await cramped(p, ["scan", "--cache-dir", cache.root], { kills });
      assert.equal(kills ? signal : code, kills ? "SIGXFSZ" : 0);
      assert.deepEqual(await scan(p.root, { cacheDir: cache.root }), await scan(p.root, { cache: false }));
    },
  );
}

Deno.test("a full standard output is an error, not a short report", { ignore }, async () => {
  using p = project({ "a.py": FILES["a.py"] });
  const { code, err } = await plumbline(["scan", "-o", "/dev/full"], { cwd: p.root });
  assert.deepEqual([code, /No space left/.test(err)], [2, true]);
});

for (const signal of ["SIGINT", "SIGKILL"]) {
  Deno.test(
    `${signal} in the middle of a scan leaves the report and the cache whole`,
    { ignore },
    async () => {
      const modules = Array.from(
        { length: 60 },
        (_, i) => [`m${i}.py`, repeat(1500, `def f{i}(a): return a.m${i}`)],
      );
      using p = project({ ...Object.fromEntries(modules), "report.json": "{}" });
      using cache = project();
      const args = ["run", "-A", `${CHECKOUT}cli.ts`, "scan", "--cache-dir", cache.root, "-o", "report.json"];
      const child = new Deno.Command(Deno.execPath(), { args, cwd: p.root, stderr: "null" }).spawn();
      // The cache's folder appears with the first facts.
      while (namesIn(cache.root).length === 0) await new Promise((resolve) => setTimeout(resolve, 5));
      child.kill(signal);
      assert.deepEqual([(await child.status).signal, p.read("report.json")], [signal, "{}"]);
      const { summary, problems } = await scan(p.root, { cacheDir: cache.root });
      assert.deepEqual([summary.lines, problems], [60 * 1500, []]);
    },
  );
}
