import assert from "node:assert/strict";
import { Parser } from "../../src/deps/tree_sitter.ts";
import { loadGrammar, loadLanguage } from "../../src/languages/grammar.ts";
import { vocabulary } from "../../src/languages/python/vocabulary.ts";
import { workingTree } from "../../src/source/working_tree.ts";
import { CHECKOUT } from "../support/disk.ts";

/** The nodes that the reader keeps, as tree-sitter's own cursor gives them. */
function byCursor(tree) {
  const nodes = [];
  const cursor = tree.walk();
  const visit = (parent) => {
    if (!cursor.nodeIsNamed || vocabulary.dropped.includes(cursor.nodeType)) return;
    const [kind, field] = [vocabulary.kinds[cursor.nodeType], vocabulary.fields[cursor.currentFieldName]];
    const index = nodes.push([kind ?? 0, field ?? 0, cursor.startIndex, cursor.endIndex, parent]) - 1;
    if (cursor.gotoFirstChild()) {
      do visit(index); while (cursor.gotoNextSibling());
      cursor.gotoParent();
    }
    nodes[index].push(nodes.length);
  };
  visit(-1);
  return nodes;
}

Deno.test("readTree gives the same nodes as a tree-sitter cursor", async () => {
  const parse = await loadGrammar(vocabulary);
  const parser = new Parser().setLanguage(await loadLanguage("python"));
  const shop = workingTree({ root: `${CHECKOUT}fixtures/shop`, excludes: () => false });
  const odd = [
    "",
    "\n\n# only\n",
    "x = '😀é' + f'{a!r:{b}}'  # c\n" + " ".repeat(300) + "\ny = 2",
    "def f(:\n  x = ]\nclass A: pass",
  ];
  for (const source of [...shop.files.map(({ path }) => shop.read(path)), ...odd]) {
    const [flat, tree] = [parse(source), parser.parse(source)];
    const nodes = Array.from({ length: flat.length }, (_, i) => {
      return [flat.kind[i], flat.field[i], flat.start[i], flat.end[i], flat.parent[i], flat.after[i]];
    });
    assert.deepEqual(nodes, byCursor(tree));
    assert.equal(flat.firstError >= 0, tree.rootNode.hasError);
    tree.delete();
  }
});
