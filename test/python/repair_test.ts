import assert from "node:assert/strict";
import { repair } from "../../src/languages/python/repair.ts";
import { factsOf } from "../support/model.ts";

const VALID = {
  "a bracketed line indented less than its block": "def f(a, b):\n    x = (a +  # why\nb)\n    return x",
  "a comment after a decorator, indented less": "class A:\n    @property\n# note\n    def f(self): pass",
  "type-parameter defaults":
    "class Box[T = list[int], *Ts = *tuple['a']]:\n    def f[U = str](self): pass\ntype A[T = int] = T",
  "exception types without brackets": "try:\n    pass\nexcept A, B, C:\n    pass",
  "template strings": 'x = t"{a!r} #" + Rt"""{b}\\d"""',
  "lazy imports": "lazy import json\nif x: lazy from os import path",
  "type as a function in a target": "type(x).size = 3",
  "match as a variable": "def f(match):\n    match['a'] = 1\n    if len(match) != 1:\n        pass",
  "a star import from __future__": "from __future__ import *",
};

for (const [name, source] of Object.entries(VALID)) {
  Deno.test(`extraction accepts ${name}, and keeps later lines true`, () => {
    const facts = factsOf(`${source}\nimport last\n`);
    assert.deepEqual(facts.flaws, []);
    assert.deepEqual([facts.imports.at(-1).specifier, facts.imports.at(-1).line], [
      "last",
      source.split("\n").length + 1,
    ]);
    assert.equal(repair(source).length, source.length);
  });
}

Deno.test("repair leaves strings alone", () => {
  const source = `x = "lazy import a; type(x) # (" + f'{a["#"]:{w}}' + '''\n(\nexcept A, B, C:'''\n`;
  assert.equal(repair(source), source);
});

Deno.test("a broken file is analysed as far as it parses, and its real error is named", () => {
  const facts = factsOf("import a\nclass Box[T = int]: pass\n\ndef half(:\n");
  assert.deepEqual(facts.flaws.map(({ kind, line }) => [kind, line]), [["syntax", 4]]);
  assert.equal(facts.imports[0].specifier, "a");
});
