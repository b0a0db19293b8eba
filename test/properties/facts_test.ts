import assert from "node:assert/strict";
import { FactsDecoder } from "../../src/facts/decode.ts";
import { encodeFacts } from "../../src/facts/encode.ts";
import { NONE } from "../../src/facts/facts.ts";
import { loadGrammar } from "../../src/languages/grammar.ts";
import * as python from "../../src/languages/python/extract/extractor.ts";
import { repair as repairPython } from "../../src/languages/python/repair.ts";
import { vocabulary } from "../../src/languages/python/vocabulary.ts";
import { Extraction } from "../../src/languages/typescript/extract/extraction.ts";
import * as typescript from "../../src/languages/typescript/extract/extractor.ts";
import { repair as repairTypeScript } from "../../src/languages/typescript/repair.ts";
import { commentsAndText, masked } from "../../src/languages/typescript/tokens.ts";
import { vocabularyOf } from "../../src/languages/typescript/vocabulary.ts";
import { factsOf } from "../support/model.ts";
import { anyFile, fc, holds, mutatedFile } from "./support.ts";

const [parsePython, parseTypeScript] = [
  await loadGrammar(vocabulary),
  await loadGrammar(vocabularyOf("typescript")),
];
const maskedCode = (source) => masked(source, commentsAndText(source));

Deno.test("facts round-trip through the codec", () => {
  const decoder = new FactsDecoder();
  return holds(
    fc.property(mutatedFile, ([path, source]) => {
      const facts = factsOf(source, path);
      const decoded = decoder.decode(encodeFacts(facts).slice());
      assert.deepEqual({ ...decoded, strings: decoded.strings.slice(0, facts.strings.length) }, facts);
    }),
    300,
  );
});

Deno.test("a repair never changes the length of a text", () => {
  return holds(
    fc.property(mutatedFile, ([, source]) => {
      const repairs = [
        repairPython(source),
        repairPython(source, { plainStrings: true }),
        repairTypeScript(maskedCode(source)),
      ];
      assert.deepEqual(repairs.map(({ length }) => length), repairs.map(() => source.length));
    }),
    500,
  );
});

/** How each language gets facts from a source by the tree of a spelling of it, and its repaired spelling. */
const READERS = {
  ".py": { parse: parsePython, repair: repairPython, read: python.factsOf },
  ".ts": {
    parse: parseTypeScript,
    repair: (source) => repairTypeScript(maskedCode(source)),
    read: (source, tree) =>
      typescript.factsOf(
        new Extraction(source, tree, maskedCode(source)),
        commentsAndText(source),
        "typescript",
      ),
  },
};

Deno.test("neither a repair nor condensing changes the facts of code that already parsed", () => {
  return holds(
    fc.property(fc.oneof(anyFile, mutatedFile), ([path, edited]) => {
      const reader = READERS[path.slice(-3)];
      const source = edited.toWellFormed().trimStart();
      const tree = reader?.parse(source);
      fc.pre(tree?.firstError === NONE);
      const expected = reader.read(source, tree);
      assert.deepEqual(factsOf(source, path), expected);
      const repaired = reader.parse(reader.repair(source));
      // A repair that does not parse is not used.
      if (repaired.firstError === NONE) assert.deepEqual(reader.read(source, repaired), expected);
    }),
    200,
  );
});
