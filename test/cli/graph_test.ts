import assert from "node:assert/strict";
import { formatGraph, graph, rollUp, why } from "../../mod.ts";
import { project } from "../support/disk.ts";

const APP = {
  "app/__init__.py": "",
  "app/api/pay.py": "import app.core.pay\n",
  "app/core/pay.py": "import app.api.pay\ndef f():\n    import app.db.cards\n",
  "app/db/cards.py": "from typing import TYPE_CHECKING\nif TYPE_CHECKING:\n    import flask.json\n",
};

Deno.test("why follows names and paths to modules and libraries", async () => {
  using p = project(APP);
  const { chains } = (await p.run("why", "app/api/", "flask", "-f", "json")).json;
  assert.deepEqual(chains.map((chain) => chain.map(({ to, line, kind }) => `${to} ${line} ${kind}`)), [
    ["app.core.pay 1 load", "app.db.cards 3 deferred", "flask.json 3 type"],
  ]);
  const none = await p.run("why", "app.api", "flask", "--no-type-imports");
  assert.deepEqual([none.code, none.out.startsWith("No import chain")], [0, true]);
  assert.equal((await why("app.api", "app.api", { path: p.root })).chains[0].length, 2);
  await assert.rejects(why("app.apo", "flask", { path: p.root }), /Did you mean "app.api"/);
});

Deno.test("graph rolls up, marks cycles and kinds, and takes its format from the output", async () => {
  using p = project(APP);
  await p.run("graph", "--depth", "2", "-o", "g.mmd");
  assert.match(
    p.read("g.mmd"),
    /n1 -->\|1 cycle\| n2\n.*\n {2}n2 -\.->\|1 deferred\| n3\n {2}linkStyle 0,1 /,
  );
  assert.deepEqual(rollUp(await graph(p.root), 1).packages, [{ name: "app", modules: 4 }]);
});

Deno.test("graph splits other languages' names as paths, and keeps names out of the syntax", () => {
  const modules = [{ path: "a.ts", name: 'x.y/"]\\\n/z', language: "typescript" }];
  const rolled = rollUp({ schemaVersion: 1, modules, imports: [], problems: [] }, 2);
  assert.ok(formatGraph(rolled, "dot").includes(String.raw`n0 [label="x.y/\"]\\\\x0a"];`));
  assert.ok(formatGraph(rolled, "mermaid").includes('n0["x.y/#34;#93;#92;#92;x0a"]'));
});
