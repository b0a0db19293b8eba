import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { scan, UsageError } from "../../mod.ts";
import { CYCLE, project } from "../support/disk.ts";

const BRANCHY = "def f(x):\n  if x: g()\n  if x: g()\n  if x: g()\n";
const STRICT = "[rules.complex-function]\nmax_complexity = 2\n";

async function found(files, options, path = "") {
  using p = project(files);
  return (await scan(p.path(path), options)).findings.map(({ path, severity, rule }) =>
    `${path} ${severity} ${rule}`
  );
}

Deno.test("a rule's options and severity come from either file, under any of its names", async () => {
  assert.deepEqual(await found({ "plumbline.toml": STRICT, "a.py": BRANCHY }), [
    "a.py warning complex-function",
  ]);
  const pyproject = '[tool.plumbline.rules.cyclomatic_complexity]\nmax_complexity = 2\nseverity = "high"\n';
  assert.deepEqual(await found({ "pyproject.toml": pyproject, "a.py": BRANCHY }), [
    "a.py critical complex-function",
  ]);
});

Deno.test("a rule that is off stays off, unless it is selected by name", async () => {
  const files = { ...CYCLE, "plumbline.toml": '[rules.import-cycle]\nseverity = "off"\n' };
  assert.deepEqual([await found(files), await found(files, { select: ["architecture"] })], [[], []]);
  assert.equal((await found(files, { select: ["import-cycle"] })).length, 1);
});

Deno.test("overrides and nested files refine settings for their paths", async () => {
  const files = {
    "plumbline.toml": `${STRICT}[[overrides]]\npaths = ["scripts/**"]\nignore = ["complexity"]\n`,
    "old/plumbline.toml": 'exclude = ["gone.py"]\n[rules.complex-function]\nmax_complexity = 9\n' +
      '[[overrides]]\npaths = ["new/"]\nrules.complex-function = { max_complexity = 3, severity = "critical" }\n',
    ...Object.fromEntries(
      ["a.py", "scripts/b.py", "old/c.py", "old/new/d.py", "old/new/gone.py"].map((path) => [path, BRANCHY]),
    ),
  };
  assert.deepEqual(await found(files), [
    "old/new/d.py critical complex-function",
    "a.py warning complex-function",
  ]);
});

Deno.test("options win over the file, which sets fail_on, severity and the format", async () => {
  using p = project({
    "plumbline.toml": `fail_on = "warning"\nformat = "json"\n${STRICT}`,
    "a.py": BRANCHY,
    "other.toml": "",
  });
  const { code, json } = await p.run("scan");
  assert.deepEqual([code, json.failOn], [1, "warning"]);
  assert.equal((await p.run("scan", "--fail-on", "critical")).code, 0);
  assert.equal((await p.run("scan", "-c", "other.toml", "-f", "json")).json.summary.warning, 0);
});

Deno.test("a named path that the configuration excludes is scanned as a project of its own", async () => {
  const files = {
    "plumbline.toml": 'exclude = ["legacy/**"]\n',
    "main.py": "",
    "legacy/a.py": CYCLE["a.py"],
    "legacy/b.py": CYCLE["b.py"],
  };
  assert.deepEqual([await found(files), await found(files, {}, "legacy")], [[], [
    "a.py critical import-cycle",
  ]]);
});

Deno.test("a configuration reads the same however it was saved", async () => {
  const text = `# Réglages\nexclude = ['old\\gen']\n${STRICT}`;
  const saved = [
    Buffer.from("\ufeff" + text),
    Buffer.from("\ufeff" + text, "utf16le"),
    Buffer.from(text.replaceAll("\n", "\r\n")),
    Buffer.from(text, "latin1"),
  ];
  for (const bytes of saved) {
    assert.deepEqual(await found({ "plumbline.toml": bytes, "a.py": BRANCHY, "old/gen/b.py": BRANCHY }), [
      "a.py warning complex-function",
    ]);
  }
});

const MISTAKES = {
  'exclud = ["a"]': /^plumbline\.toml: exclud: there is no such key\. Did you mean "exclude"\?$/,
  'exclude = "a"': /exclude: expected a list/,
  'fail_on = "warnings"':
    /fail_on: expected critical, warning, info or never, not "warnings"\. Did you mean "warning"\?/,
  "[rules.god-klass]": /rules\.god-klass: there is no such rule\. Did you mean "god-class"/,
  "[rules.god-class]\nmax_method = 3":
    /rules\.god-class\.max_method: there is no such option\. Did you mean "max_methods"/,
  '[rules.god-class]\nmax_methods = "3"': /max_methods: expected a whole number, not "3"/,
  '[[overrides]]\npaths = ["a"]\nignore = ["magic-values"]':
    /overrides\[0\]\.ignore: .*Did you mean "magic-value"/,
  '[[layers]]\nname = "api"\npaths = ["a"]\nmay_import = ["apy"]':
    /layers\[0\]\.may_import: there is no layer "apy"\. Did you mean "api"/,
  '[[layers]]\nname = "api"': /layers\[0\]\.paths: this key is required/,
  '[layers]\nname = "api"': /layers: expected a list of tables/,
  '[[contracts]]\ntype = "forbiden"': /contracts\[0\]\.type: .*Did you mean "forbidden"/,
  '[[contracts]]\ntype = "independence"\nname = "x"': /contracts\[0\]\.modules: this key is required/,
  'fail_on = "never"\nexclude = ["old\\gen"]': /^plumbline\.toml:2: not valid TOML.*single quotes/,
};

Deno.test("a mistake in the configuration names the file, the key and the remedy", async () => {
  for (const [text, message] of Object.entries(MISTAKES)) {
    using p = project({ "plumbline.toml": text, "a.py": "" });
    await assert.rejects(scan(p.root), (error) => {
      assert.match(error.message, message);
      return error instanceof UsageError;
    });
  }
});

Deno.test("what cannot work is a notice, on stderr too", async () => {
  using p = project({
    "plumbline.toml": 'source_roots = ["sorce"]\n[[layers]]\nname = "api"\npaths = ["apy/"]\n',
    "api/plumbline.toml": 'fail_on = "info"\n',
    "api/a.py": "",
  });
  const { code, json, err } = await p.run("scan", "-f", "json");
  assert.deepEqual([code, json.notices.length], [0, 3]);
  assert.match(
    err,
    /"sorce" is not a folder[^]*api\/plumbline\.toml: .*fail_on[^]*layer "api" matches no file/,
  );
});
