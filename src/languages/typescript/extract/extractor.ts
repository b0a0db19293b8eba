import type { FileFacts } from "../../../facts/facts.ts";
import { checkBrackets } from "../../../limits.ts";
import { readSuppression } from "../../comments.ts";
import { loadGrammar } from "../../grammar.ts";
import type { Extract } from "../../language.ts";
import { walker } from "../../walk.ts";
import { commentsAndText, masked, type Span } from "../tokens.ts";
import { type Dialect, vocabularyOf } from "../vocabulary.ts";
import { bindings } from "./bindings.ts";
import { classes, markCompanions } from "./classes.ts";
import { complexity, knots } from "./complexity.ts";
import { expressions } from "./expressions.ts";
import { Extraction } from "./extraction.ts";
import { functions } from "./functions.ts";
import { modules, readRemainingCalls, readStatements } from "./modules.ts";
import { bestTree } from "./parsing.ts";
import { isBuilt, isMinified } from "./provenance.ts";

const walk = walker([modules, classes, functions, bindings, expressions, knots, complexity]);

/** Loads a dialect's grammar, and gives the function from text to facts. */
export async function loadExtractor(dialect: Dialect): Promise<Extract> {
  const parse = await loadGrammar(vocabularyOf(dialect));
  return (source) => {
    const spans = commentsAndText(source);
    const code = masked(source, spans);
    checkBrackets(code);
    const minified = isMinified(source, code);
    const tree = minified ? parse(source) : bestTree(parse, source, code, dialect);
    const facts = factsOf(new Extraction(source, tree, code), spans, dialect);
    // Minifiers write valid forms that leave no room for a repair, and only the imports of their output matter.
    return minified ? { ...facts, generated: true, flaws: [] } : facts;
  };
}

/** The facts of a file whose comments and text are `spans`. */
export function factsOf(x: Extraction, spans: Span[], dialect: Dialect): FileFacts {
  const { source, code, lines } = x;
  const comments = spans.filter(({ kind }) => kind === "comment");
  for (const { start, end } of comments) {
    if (source[start + 1] !== "*") continue;
    const hasCodeBefore = code.slice(start - lines.columnAt(start) + 1, start).trim() !== "";
    const hasCodeAfter = /^[ \t]*\S/.test(code.slice(end, end + 80));
    lines.exclude(lines.lineAt(start) + Number(hasCodeBefore), lines.lineAt(end - 1) - Number(hasCodeAfter));
  }
  readStatements(x, { erases: dialect !== "javascript" });
  walk(x.tree, x);
  readRemainingCalls(x);
  markCompanions(x);
  x.exports = [...x.exported.keys()].filter((name) => name !== "default");

  return x.finish(x.exported, {
    generated: isBuilt(source, code, dialect),
    suppressions: source.includes("plumbline:")
      ? comments.flatMap(({ start, end }) =>
        readSuppression(source.slice(start, end).split("\n")[0], start, lines)
      )
      : [],
  });
}
