import assert from "node:assert/strict";
import { baseline, scan } from "../../mod.ts";
import { CYCLE, project } from "../support/disk.ts";

const FILE = "plumbline-baseline.json";

Deno.test("a baseline accepts today's findings wherever their lines move, and no others", async () => {
  using p = project({ ...CYCLE, "c.py": "def toXml(): ...\n" });
  assert.match((await p.run("baseline")).out, /accepts 2 findings/);
  p.write({ "a.py": "\n\n# Moved.\nimport b\n", "c.py": "def toCsv(): ...\ndef toXml(): ...\n" });
  const { code, json } = await p.run("scan", "-f", "json");
  assert.deepEqual([code, json.findings.map(({ symbol }) => symbol), json.baseline], [0, ["toCsv"], {
    accepted: 2,
    stale: [],
  }]);
  assert.equal((await p.run("scan", "--no-baseline")).code, 1);
});

Deno.test("the first version of the file is sorted, a line an entry, and still opens", async () => {
  const stored = `{
  "schemaVersion": 1,
  "findings": [
    {"path":"a.py","rule":"import-cycle","symbol":"","key":"load","severity":"critical","parts":[
      "a.py > b.py",
      "b.py > a.py"
    ]},
    {"path":"c.py","rule":"method-name","symbol":"toXml","severity":"warning"}
  ]
}
`;
  using p = project({
    ...CYCLE,
    "c.py": "def toXml(): ...\n",
    [FILE]: "\ufeff" + stored.replaceAll("\n", "\r\n"),
  });
  assert.deepEqual((await scan(p.root)).findings, []);
  await baseline(p.root);
  assert.equal(p.read(FILE), stored);
});

Deno.test("stale entries are reported, and pruning accepts nothing new", async () => {
  using p = project({ ...CYCLE, "c.py": "def toXml(): ...\n" });
  await baseline(p.root);
  p.write({ "c.py": "def toCsv(): ...\n" });
  assert.deepEqual((await scan(p.root)).baseline.stale, [{
    rule: "method-name",
    path: "c.py",
    symbol: "toXml",
  }]);
  assert.deepEqual((await scan(p.root, { select: ["import-cycle"] })).baseline.stale, []);
  const { accepted, removed } = await baseline(p.root, { prune: true });
  assert.deepEqual([accepted, removed, (await scan(p.root)).findings.length], [1, 1, 1]);
});

Deno.test("recording one path keeps the entries of the others", async () => {
  using p = project({ "plumbline.toml": "", "x/a.py": "def toXml(): ...\n", "y/b.py": "def toCsv(): ...\n" });
  await baseline(p.path("x"));
  assert.equal((await baseline(p.path("y"))).accepted, 2);
});

Deno.test("a baseline that cannot be read stops the scan, and is not overwritten", async () => {
  const cases = {
    "{\n<<<<<<< ours\n": /merge conflict/,
    "[1,": /not valid JSON/,
    '{"schemaVersion": 2}': /newer Plumbline/,
    '{"schemaVersion": 1, "findings": [{"rule": 3}]}': /findings\[0\]/,
  };
  for (const [text, message] of Object.entries(cases)) {
    using p = project({ ...CYCLE, [FILE]: text });
    await assert.rejects(scan(p.root), message);
    await assert.rejects(baseline(p.root), message);
    assert.equal(p.read(FILE), text);
  }
});
