import assert from "node:assert/strict";
import { Condensed } from "../../src/languages/condensed.ts";
import { loadGrammar } from "../../src/languages/grammar.ts";
import { condense } from "../../src/languages/python/condense.ts";
import { factsOf as factsOfTree } from "../../src/languages/python/extract/extractor.ts";
import { vocabulary } from "../../src/languages/python/vocabulary.ts";
import { workingTree } from "../../src/source/working_tree.ts";
import { CHECKOUT } from "../support/disk.ts";
import { factsOf } from "../support/model.ts";

const AWKWARD = String.raw`"""Docstring with \""" and # inside."""
from . import (a as b,  # why
    c)
from .x.y import (
    z,
)
class A(B):
\tsize: dict[str, list[a.B | None]] = {"a" 'b': rb'\'', "": """x"""}
\tasync def f(self, x: int, key=lambda a, b: a.c, *rest: str) -> list[A]:
\t\tif x > key: y = x if"a"in x else 1 .real
\t\telse: self.z
\t\treturn f"{self.size['é']:{x}}" \
  "more"
def g(): return a > b.c
`.replaceAll("\\t", "\t");

Deno.test("condense changes no fact", async () => {
  const parse = await loadGrammar(vocabulary);
  const shop = workingTree({ root: `${CHECKOUT}fixtures/shop`, excludes: () => false });
  for (const source of [AWKWARD, ...shop.files.map(({ path }) => shop.read(path) ?? "")]) {
    assert.ok(condense(source, new Condensed()));
    const expected = factsOfTree(source, parse(source));
    assert.deepEqual([factsOf(source), expected.flaws], [expected, []]);
  }
});

Deno.test("condense leaves the parser only the syntax", () => {
  const out = new Condensed();
  condense(
    'from a.b import c, d\n\n# Note.\ndef f(x: list[int] = None) -> A | None:\n    """Text."""\n    return x [ 0 ]\n',
    out,
  );
  assert.equal(out.text, 'import _\ndef x(x:__=None)->__:\n ""\n return x[0]\n');
});

Deno.test("condense hides no syntax error", () => {
  for (
    const source of [
      "x = 'open\ny = 'b'\n",
      "from a import (b c)\n",
      "def f(x: list[int): pass\n",
      "x = (1\n",
      "x = 1 $ 2\n",
    ]
  ) {
    assert.equal(factsOf(source).flaws.length, 1, source);
  }
});
