import assert from "node:assert/strict";
import { NONE } from "../../src/facts/facts.ts";
import { loadGrammar } from "../../src/languages/grammar.ts";
import { assembler } from "../../src/languages/python/assemble.ts";
import { Kind, vocabulary } from "../../src/languages/python/vocabulary.ts";
import { fc, holds } from "../properties/support.ts";

const parse = await loadGrammar(vocabulary);

/** The parser begins the block of a `match` at the line end before it. Nothing reads that. */
const nodesOf = (tree) =>
  Array.from({ length: tree.length - 1 }, (_, i) => i + 1).map((node) => [
    Kind[tree.kind[node]],
    tree.field[node],
    tree.is(tree.parent[node], Kind.match_statement) && tree.is(node, Kind.block) ? 0 : tree.start[node],
    tree.end[node],
    tree.parent[node],
    tree.after[node],
  ]);

const EVERY_STATEMENT = `@x
@x.x(0)
async def x(x,*x)->x:
 if x:
  x;x=0
 elif x:x
 else:
  while x:break
  else:x
try:
 x
except x as x:
 x
except:x
else:
 x
finally:
 x
try:x
except*x:x
match x:
 case 0|[x]if x:
  case=match(x)
 case _:x
class x(x):
 for x in x:
  with x as x:x
 else:
  x:x=lambda:0
x`;

Deno.test("a tree built from lines is the parser's own", () => {
  assert.deepEqual(nodesOf(assembler(parse)(EVERY_STATEMENT)), nodesOf(parse(EVERY_STATEMENT)));
});

Deno.test("a line is parsed once, however often it comes", () => {
  let parses = 0;
  const assemble = assembler((text) => (parses++, parse(text)));
  const text = "if x:\n x=x(0)\nx=x(0)\n".repeat(5000);
  assert.deepEqual(nodesOf(assemble(text)), nodesOf(parse(text)));
  assemble("x=x(0)\n");
  assert.equal(parses, 2);
});

Deno.test("lines in an order that Python forbids give no tree", () => {
  const assemble = assembler(parse);
  for (
    const text of [
      "else:x",
      "if x:x\nelse:x\nelif x:x",
      "if x:x\nelse:x\nfinally:x",
      "if x:x\nx\nelse:x",
      "try:x",
      "try:x\nx",
      "if x:\n try:x\nfinally:x",
      "@x",
      "@x\nx",
      "if x:",
      "if x:\nx",
      "x\n x",
      "x:\n x",
      "case 0:x",
      "match x:\n x",
    ]
  ) assert.equal(assemble(text), undefined, text);
});

Deno.test("whatever lines give a tree, the parser gives the same", async () => {
  const assemble = assembler(parse);
  const heads = [...new Set(EVERY_STATEMENT.split("\n").map((line) => line.trim()))];
  const line = fc.tuple(fc.constantFrom(...heads), fc.nat(3));
  let built = 0;
  await holds(
    fc.property(fc.array(line, { maxLength: 5 }), (lines) => {
      let depth = 0;
      const text = lines.map(([head, back]) => {
        const written = " ".repeat(depth) + head;
        depth = head.endsWith(":") ? depth + 1 : Math.max(0, depth - back);
        return written;
      }).join("\n") + `\n${" ".repeat(depth)}x\n`;
      const tree = assemble(text.trimStart());
      if (!tree) return;
      built++;
      const [nodes, expected] = [nodesOf(tree), parse(text.trimStart())];
      assert.deepEqual([nodes, NONE], [nodesOf(expected), expected.firstError]);
    }),
    3000,
  );
  assert.ok(built > 300, `only ${built} texts gave a tree`);
});
