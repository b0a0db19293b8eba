import assert from "node:assert/strict";
import { Condensed } from "../../src/languages/condensed.ts";
import { loadLanguage } from "../../src/languages/grammar.ts";
import * as python from "../../src/languages/python/condense.ts";
import * as typescript from "../../src/languages/typescript/condense.ts";

const condensed = ({ condense }, source) => {
  const out = new Condensed();
  assert.ok(condense(source, out));
  return out.text;
};

for (
  const [grammar, language] of [["python", python], ["typescript", typescript], ["tsx", typescript], [
    "javascript",
    typescript,
  ]]
) {
  Deno.test(`condensing keeps every word of the ${grammar} grammar`, async () => {
    const loaded = await loadLanguage(grammar);
    const words = loaded.types.flatMap((name, symbol) =>
      loaded.nodeTypeIsVisible(symbol) && !loaded.nodeTypeIsNamed(symbol) ? name.match(/\w+/g) ?? [] : []
    );
    assert.ok(words.length > 30);
    assert.deepEqual(words.filter((word) => condensed(language, word) !== word), []);
  });
}

Deno.test("condensing drops the spelling of names and whole numbers, and keeps that of other numbers", () => {
  assert.equal(condensed(python, "total = 12 + 1.e5 + 0x1f + f'a {b.c}!'"), "x=0 + 0.e5 + 0x1f + f'{x.x}'");
  assert.equal(
    condensed(typescript, "const $sum = add(  12,\n  `___${a}_`)\n\n  done"),
    "const $x = x(0,`x${x}x`)\nx",
  );
});
