/** Whatever a repository holds, the scan ends, names what it could not read, and analyses the rest. */
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { exitCode, formatReport, FORMATS, scan } from "../../mod.ts";
import { MAX_BRACKET_DEPTH, MAX_FILE_BYTES, MAX_SCOPE_DEPTH } from "../../src/limits.ts";
import { CYCLE, plumbline, project } from "../support/disk.ts";

const bytes = (text, encoding) => new Uint8Array(Buffer.from(text, encoding));
const nested = (depth) => `x = ${"(".repeat(depth)}1${")".repeat(depth)}\n`;
const scopes = (depth) =>
  Array.from({ length: depth }, (_, i) => `${" ".repeat(i)}def f():\n`).join("") + " ".repeat(depth) +
  "pass\n";

/** By file: its content, and the kind of problem that it is, if any. A `!` marks one that is skipped. */
const FILES = {
  "binary.py": [Uint8Array.from({ length: 4096 }, (_, i) => i * i % 251), "binary!"],
  "video.ts": [Uint8Array.from({ length: 4096 }, (_, i) => i % 188 ? i % 7 : 0x47), "binary!"],
  "huge.py": ["#".repeat(MAX_FILE_BYTES + 1), "limit!"],
  "brackets.py": [nested(50_000), "limit!"],
  "brackets.ts": [nested(50_000), "limit!"],
  "open_brackets.py": ["x = " + "[".repeat(50_000), "limit!"],
  "scopes.py": [scopes(MAX_SCOPE_DEPTH + 1), "limit!"],
  "scopes.ts": [`f = ${"() => ".repeat(MAX_SCOPE_DEPTH + 1)}1;`, "limit!"],
  "brackets_at_the_limit.py": [nested(MAX_BRACKET_DEPTH)],
  "long_sum.py": [`x = ${"a + ".repeat(50_000)}1\n`],
  "long_chain.ts": [`x = a${".b()".repeat(20_000)};\n`],
  "empty.py": [""],
  "empty.ts": [""],
  "only_a_mark.py": ["\ufeff"],
  "utf16.py": [bytes("\ufeffname = 'é'\r\n", "utf16le")],
  "declared.py": [bytes("# coding: latin-1\nname = 'é'\n", "latin1")],
  "undeclared.py": [bytes("name = 'é'\n", "latin1"), "encoding"],
  "conflict.py": ["<<<<<<< ours\nx = 1\n=======\nx = 2\n>>>>>>> theirs\n", "syntax"],
  "conflict.ts": ["<<<<<<< ours\nlet x = 1;\n=======\nlet x = 2;\n>>>>>>> theirs\n", "syntax"],
  "python2.py": ["print 'a'\nexec 'b'\ntry: pass\nexcept E, e: print >>f, 1L\n"],
  "folder.py/inner.py": ["x = 1\n"],
};

const summarised = ({ problems }) =>
  Object.fromEntries(problems.map(({ path, kind, skipped }) => [path, kind + (skipped ? "!" : "")]));

Deno.test("each odd file is read, or refused by name, and the rest is scanned", async () => {
  const entries = Object.entries(FILES);
  using p = project({ ...CYCLE, ...Object.fromEntries(entries.map(([path, [content]]) => [path, content])) });
  const report = await scan(p.root, { cache: false, select: ["import-cycle"] });
  assert.deepEqual(
    summarised(report),
    Object.fromEntries(entries.flatMap(([path, [, kind]]) => kind ? [[path, kind]] : [])),
  );
  assert.deepEqual(report.findings.map(({ path }) => path), ["a.py"]);
  for (const { kind, message } of report.problems) {
    if (kind === "limit") assert.match(message, /limit of \d+.*Exclude/);
  }
});

Deno.test("a skipped file gives exit 3 again when the rest comes from the cache", async () => {
  using p = project({ "a.py": "x = 1\n", "deep.py": nested(2000) });
  for (const _ of ["cold", "warm"]) assert.equal(exitCode(await scan(p.root)), 3);
});

Deno.test("pipes, broken links and link loops neither hang a scan nor pass unnoticed", {
  ignore: Deno.build.os === "windows",
}, async () => {
  using p = project({ ...CYCLE, "sub/c.py": "" });
  new Deno.Command("mkfifo", {
    args: ["pipe.py", "package.json", "sub/.gitignore", "pyproject.toml"],
    cwd: p.root,
  }).outputSync();
  const links = {
    "broken.py": "gone.py",
    "ring.py": "ring.py",
    "zero.py": "/dev/zero",
    "sub/up": "..",
    "folder.py": "sub",
  };
  for (const [path, target] of Object.entries(links)) Deno.symlinkSync(target, p.path(path));
  const report = await scan(p.root);
  const unreadable = ["broken.py", "pipe.py", "ring.py", "zero.py"].map((path) => [path, "unreadable!"]);
  assert.deepEqual(summarised(report), Object.fromEntries(unreadable));
  assert.deepEqual([report.summary.files, report.summary.critical], [3, 1]);
});

Deno.test("a file or folder that may not be read is named", async () => {
  using p = project({ ...CYCLE, "secret.py": "x = 1\n", "vault/c.py": "" });
  // File modes do not bind root, so Deno does the refusing.
  const permissions = ["-A", `--deny-read=${p.path("secret.py")},${p.path("vault")}`];
  const { json } = await plumbline(["scan", "-f", "json"], { cwd: p.root, permissions });
  assert.deepEqual([summarised(json), json.summary.critical], [{
    "secret.py": "unreadable!",
    vault: "unreadable!",
  }, 1]);
});

Deno.test("a file that goes between the listing and the reading is named", async () => {
  using p = project({ ...CYCLE, "gone.py": "x = 1\n" });
  const onProgress = ({ stage, total }) =>
    stage === "extract" && total === 0 && Deno.removeSync(p.path("gone.py"));
  const report = await scan(p.root, { onProgress });
  assert.deepEqual([summarised(report), report.summary.critical], [{ "gone.py": "unreadable!" }, 1]);
});

Deno.test("files with odd names are scanned, and every format takes them", {
  ignore: Deno.build.os === "windows",
}, async () => {
  const names = [
    "sp ace",
    "new\nline",
    "-dash",
    "qu\"o'te",
    "back\\slash",
    "%41#?",
    "漢字😀",
    "[glob]*",
    "__proto__",
    "constructor",
    "\x1b[31m",
  ];
  const source = "class bad_name:\n  x = 1\n";
  using p = project(
    Object.fromEntries(
      names.flatMap((name) => [[`${name}.py`, source], [`${name}/inner.ts`, "class bad_name { x = 1 }"]]),
    ),
  );
  const report = await scan(p.root, { select: ["class-name"] });
  assert.deepEqual([report.problems, report.findings.length], [[], 2 * names.length]);
  for (const format of FORMATS) assert.ok(!(await formatReport(report, format)).includes("\x1b"), format);
});

Deno.test(
  "a file whose name is not UTF-8 does not pass unnoticed",
  { ignore: Deno.build.os !== "linux" },
  async () => {
    using p = project({ "a.py": "x = 1\n" });
    new Deno.Command("sh", { args: ["-c", "echo 'x = 1' > \"$(printf 'caf\\351.py')\""], cwd: p.root })
      .outputSync();
    const report = await scan(p.root);
    assert.deepEqual([Object.values(summarised(report)), exitCode(report)], [["unreadable!"], 3]);
  },
);

Deno.test("paths may be written with backslashes", async () => {
  using p = project({ "app/old/a.py": "import a\n", "app/new/b.py": "x = 1\n", "plumbline.toml": "" });
  const { code, json } = await p.run("scan", ".\\app\\", "--exclude", "app\\old", "-f", "json");
  assert.deepEqual([code, json.summary.files], [0, 1]);
});
