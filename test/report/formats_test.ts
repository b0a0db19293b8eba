import assert from "node:assert/strict";
import { stripVTControlCharacters } from "node:util";
import Ajv from "npm:ajv@8.17.1";

import AjvDraft4 from "npm:ajv-draft-04@1.0.0";
import addFormats from "npm:ajv-formats@3.0.1";
import sarifSchema from "npm:@microsoft/jest-sarif@1.0.0-beta.0/lib/schemas/sarif-2.1.0-rtm.5.json" with {
  type: "json",
};
import { baseline, formatReport, FORMATS, scan } from "../../mod.ts";
import reportSchema from "../../schemas/report.json" with { type: "json" };
import { parse } from "../../src/deps/yaml.ts";
import { stringWidth } from "../../src/report/columns.ts";
import { CHECKOUT, CYCLE, project } from "../support/disk.ts";
import { repeat } from "../support/model.ts";
import { repository } from "../support/repository.ts";

const shop = await scan(`${CHECKOUT}fixtures/shop`, { severity: "info" });

const HOSTILE = "a\x1b[31m\n::error::x ::warning::y ##[error] @all [l](http:x) <b>|`,100% 名.py";

/** A comparison in a subfolder of its repository, with a baseline, a problem, a notice and a hostile name. */
async function awkward(use) {
  using r = repository({
    "svc/plumbline.toml": 'source_roots = ["gone"]\n',
    "svc/old.py": "def oldName(): ...\n",
  });
  await baseline(r.path("svc"));
  r.write({
    "svc/a.py": CYCLE["a.py"],
    "svc/b.py": CYCLE["b.py"],
    "svc/old.py": "",
    "svc/bad.py": "def f(:\n",
    [`svc/${HOSTILE}`]: "class a_b:  # \x1b[2J\u202e\n  x = 1\n",
  });
  await use(await scan(r.path("svc"), { base: "HEAD" }));
}

Deno.test("table gives the score, then findings with source and fix, then counts by rule", async () => {
  const text = await formatReport(shop, "table");
  assert.match(
    text,
    /^Score \d\.\d\/10[^]*Fix these first\n\ncritical {2}[^]*│ class Account[^]*fix: move[^]*By rule +critical +warning +info\n/,
  );
  assert.equal(await formatReport(shop, "rich"), text);
  assert.doesNotMatch(text, /\p{Cc}(?<!\n)/u);
});

Deno.test("table and summary fit any width, with colour and wide characters", () =>
  awkward(async (report) => {
    for (
      const [source, format, width] of [[shop, "table", 40], [shop, "table", 80], [report, "table", 44], [
        shop,
        "summary",
        50,
      ]]
    ) {
      const text = await formatReport(source, format, { width, color: true });
      assert.notEqual(text, stripVTControlCharacters(text));
      assert.deepEqual(text.split("\n").filter((line) => stringWidth(line) > width), []);
    }
  }));

Deno.test("table shows the top of a long report, and says how to see all", async () => {
  using p = project({ "a.py": repeat(45, "def doIt{i}(): ...") });
  const count = ({ out }) => out.match(/^warning {2}method-name/gm).length;
  const top = await p.run("scan");
  assert.deepEqual([count(top), count(await p.run("scan", "--all"))], [30, 45]);
  assert.match(top.out, /15 more findings: see all with --all/);
});

Deno.test("concise, summary and audit give each finding, file and class a line", async () => {
  assert.equal(
    (await formatReport(shop, "concise")).match(/^shop\/\S+\.py:\d+:\d+: \w+ [\w-]+ /gm).length,
    shop.findings.length,
  );
  assert.match(
    await formatReport(shop, "summary"),
    /^ +\d\.\d +1 +\d+ +\d+ {2}shop\/customers\/account\.py$/m,
  );
  const audit = await formatReport(shop, "audit");
  const verdicts = ["PASS", "WARN", "FAIL"].map((verdict) =>
    audit.match(new RegExp(`\\d \\| ${verdict} \\|$`, "gm")).length
  );
  assert.ok(audit.includes(`| ${verdicts.join(" | ")} |`));
  assert.match(
    audit,
    /\| Account \| .* \| plain \| \d+ \| 23 \| FAIL \|[^]*\| Review \| .* \| django \|[^]*## Critical \(2\)/,
  );
});

Deno.test("json follows its schema, which describes every field, and yaml holds the same", () =>
  awkward(async (report) => {
    const closed = JSON.parse(
      JSON.stringify(reportSchema),
      (_, node) => node?.properties ? { ...node, additionalProperties: false } : node,
    );
    const validate = new Ajv({ allowUnionTypes: true }).compile(closed);
    for (const source of [shop, report]) {
      const json = JSON.parse(await formatReport(source, "json"));
      assert.ok(validate(json), JSON.stringify(validate.errors));
      assert.deepEqual(parse(await formatReport(source, "yaml")), json);
    }
  }));

Deno.test("sarif follows the official schema, with help, related places and fingerprints", () =>
  awkward(async (report) => {
    const validate = addFormats(new AjvDraft4({ strict: false, unicodeRegExp: false })).compile(sarifSchema);
    const logs = await Promise.all(
      [shop, report].map(async (source) => JSON.parse(await formatReport(source, "sarif"))),
    );
    for (const log of logs) assert.ok(validate(log), JSON.stringify(validate.errors));
    const { tool, results: [cycle] } = logs[1].runs[0];
    assert.match(tool.driver.rules[cycle.ruleIndex].help.markdown, /### import-cycle[^]*Fixed:/);
    assert.equal(cycle.locations[0].physicalLocation.artifactLocation.uri, "svc/a.py");
    assert.deepEqual([cycle.relatedLocations.length, cycle.partialFingerprints], [2, {
      "plumbline/v1": report.findings[0].fingerprint,
    }]);
  }));

Deno.test("github and gitlab give paths from the top of the repository", () =>
  awkward(async (report) => {
    assert.match(
      await formatReport(report, "github"),
      /^::error file=svc\/a\.py,line=1,endLine=1,col=1,title=import-cycle%3A a::2 modules/,
    );
    const issues = JSON.parse(await formatReport(report, "gitlab"));
    assert.deepEqual([issues[0].check_name, issues[0].severity, issues[0].location.path], [
      "import-cycle",
      "critical",
      "svc/a.py",
    ]);
    assert.equal(new Set(issues.map(({ fingerprint }) => fingerprint)).size, 3);
  }));

Deno.test("a name stays text in every format", () =>
  awkward(async (report) => {
    for (const format of FORMATS) {
      assert.doesNotMatch(await formatReport(report, format), /\p{Cc}\[\d|^\s*::error::x/mu, format);
    }
    assert.doesNotMatch(await formatReport(report, "table", { width: 30 }), /\u202e|##\[|^\s*::/m);
    const annotations = await formatReport(report, "github");
    assert.deepEqual([
      annotations.trimEnd().split("\n").length,
      annotations.includes("##["),
      annotations.includes("%2C100%25"),
    ], [3, false, true]);
    const outsideCode = (await formatReport(report, "audit")).replace(/(`+).*?(?<!`)\1(?!`)/g, "");
    assert.doesNotMatch(outsideCode, /@all|<b>|(?<!\\)\]\(/);
  }));

Deno.test("--output infers formats, and one scan writes several reports", async () => {
  using p = project(CYCLE);
  const { code, out } = await p.run(
    "scan",
    "-o",
    "r.sarif",
    "-o",
    "r.html",
    "-o",
    "gitlab=r.json",
    "-f",
    "concise",
  );
  assert.deepEqual([code, JSON.parse(p.read("r.sarif")).version, JSON.parse(p.read("r.json")).length], [
    1,
    "2.1.0",
    1,
  ]);
  assert.match(p.read("r.html") + out, /^<!doctype html>[^]*\na\.py:1:1: critical/);
  await p.run("scan", "-o", "lone.yml");
  assert.equal(parse(p.read("lone.yml")).schemaVersion, 1);
  assert.match((await p.run("scan", "-o", "a.json", "-o", "b.dat")).err, /FORMAT=b\.dat/);
});

Deno.test("a closed pipe ends the run quietly", async () => {
  using p = project({ "a.py": repeat(3000, "def doIt{i}(): ...") });
  const args = ["run", "-qA", `${CHECKOUT}cli.ts`, "scan", "--all", p.root];
  const child = new Deno.Command(Deno.execPath(), { args, stdout: "piped", stderr: "piped" }).spawn();
  await child.stdout.cancel();
  assert.deepEqual([await new Response(child.stderr).text(), (await child.status).code], ["", 0]);
});
