import assert from "node:assert/strict";
import { VERSION } from "../../mod.ts";
import { CYCLE, plumbline, project } from "../support/disk.ts";

const DEFERRED = { "a.py": "import b\n", "b.py": "def f():\n  import a\n" };

Deno.test("scan exits 1 on a critical finding, and gives the documented JSON", async () => {
  using p = project(CYCLE);
  const { code, json, err } = await p.run("scan", "--format", "json");
  assert.deepEqual([code, err, json.schemaVersion], [1, "", 1]);
  const { files, lines, critical, warning, info } = json.summary;
  assert.deepEqual([files, lines, critical, warning, info], [2, 2, 1, 0, 0]);
  const keys = "rule severity path line column endLine symbol message fix evidence related fingerprint".split(
    " ",
  );
  assert.deepEqual(keys.filter((key) => !(key in json.findings[0])), []);
  assert.equal((await p.run("analyze", "--fail-on", "never")).code, 0);
});

Deno.test("scan counts info findings without showing them, unless they are asked for or fail the run", async () => {
  using p = project(DEFERRED);
  const shown = async (...flags) => {
    const { code, json } = await p.run("scan", "-f", "json", ...flags);
    return [code, json.summary.info, json.findings.length];
  };
  assert.deepEqual(await shown(), [0, 1, 0]);
  assert.deepEqual(await shown("-s", "low"), [0, 1, 1]);
  assert.deepEqual(await shown("--select", "CD001"), [0, 1, 1]);
  assert.deepEqual(await shown("--select", "CD001", "-s", "warning"), [0, 1, 0]);
  assert.deepEqual(await shown("-s", "critical", "--fail-on", "info"), [1, 1, 1]);
  assert.deepEqual(await shown("--ignore", "architecture"), [0, 0, 0]);
});

Deno.test("scan exits 3 when it had to skip a file, and 0 when one only has a syntax error", async () => {
  using p = project({ "a.py": "def f(:\n" });
  assert.equal((await p.run("scan")).code, 0);
  p.write({ "b.py": Uint8Array.of(1, 2, 3, 0, 0) });
  const { code, json } = await p.run("scan", "-f", "json");
  assert.deepEqual([code, json.problems.map(({ path, kind }) => `${path} ${kind}`)], [3, [
    "a.py syntax",
    "b.py binary",
  ]]);
  assert.equal((await p.run("scan", "--fail-on", "never")).code, 0);
});

Deno.test("bad usage exits 2 with the cause and no stack trace", async () => {
  using p = project(CYCLE);
  const mistakes = [
    [["scan", "nowhere"], /Cannot scan nowhere/],
    [["scan", "--select", "god-clas"], /Did you mean "god-class"/],
    [["scan", "--format", "jsno"], /Did you mean "json"/],
    [["scan", "--severity", "grave"], /critical, warning or info/],
    [["scan", "--workers", "0"], /whole number/],
    [["scan", "--output", "a.py/report.json"], /Cannot write a\.py\/report\.json/],
    [["scna"], /Did you mean scan/],
  ];
  for (const [args, message] of mistakes) {
    const { code, out, err } = await p.run(...args);
    assert.deepEqual([code, out], [2, ""], args.join(" "));
    assert.match(err, message);
    assert.doesNotMatch(err, /\n\s+at /);
  }
});

Deno.test("--output takes the report, and --timings goes to stderr", async () => {
  using p = project(CYCLE);
  const { out, err } = await p.run("scan", "-f", "json", "-o", "out/report.json", "--timings");
  assert.deepEqual([out, JSON.parse(p.read("out/report.json")).summary.critical], ["", 1]);
  assert.match(err, /timing +extract +\d+ ms[^]*timing +rule:god-class/);
});

Deno.test("a fingerprint survives moved lines", async () => {
  using p = project(CYCLE);
  const before = (await p.run("scan", "-f", "json")).json.findings[0];
  p.write({ "a.py": "# Moved.\nimport b\n", "b.py": "# Moved.\nimport a\n" });
  const after = (await p.run("scan", "-f", "json")).json.findings[0];
  assert.deepEqual([after.line, after.fingerprint], [before.line + 1, before.fingerprint]);
});

Deno.test("graph and parse describe a project", async () => {
  using p = project(DEFERRED);
  assert.deepEqual((await p.run("graph", "--format", "json")).json.imports, [
    { from: "a.py", to: "b.py", line: 1, kind: "load" },
    { from: "b.py", to: "a.py", line: 2, kind: "deferred" },
  ]);
  const { files } = (await p.run("parse", "b.py")).json;
  assert.deepEqual(files.map(({ path, facts }) => [path, facts.functions[0].name]), [["b.py", "f"]]);
});

Deno.test("--help and --version exit 0", async () => {
  const [help, version] = await Promise.all([plumbline(["--help"]), plumbline(["--version"])]);
  assert.deepEqual([help.code, version.code, version.out], [0, 0, `${VERSION}\n`]);
  assert.match(help.out, /scan\|analyze[^]*Exit codes/);
});
