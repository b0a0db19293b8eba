import { type FileFacts, NONE } from "../../../facts/facts.ts";
import { checkBrackets } from "../../../limits.ts";
import { isGeneratedHeader, readSuppression } from "../../comments.ts";
import { loadGrammar, type Parse } from "../../grammar.ts";
import type { Extract } from "../../language.ts";
import type { SyntaxTree } from "../../syntax_tree.ts";
import { walker } from "../../walk.ts";
import { repair } from "../repair.ts";
import { commentsAndText, masked, type Span } from "../tokens.ts";
import { type Dialect, vocabularyOf } from "../vocabulary.ts";
import { bindings } from "./bindings.ts";
import { classes } from "./classes.ts";
import { complexity, knots } from "./complexity.ts";
import { expressions } from "./expressions.ts";
import { Extraction } from "./extraction.ts";
import { functions } from "./functions.ts";
import { modules, readRemainingCalls, readStatements } from "./modules.ts";

const walk = walker([modules, classes, functions, bindings, expressions, knots, complexity]);

/** Code whose lines are this long on average has been minified. */
const MINIFIED_LINE = 250;

/** Loads a dialect's grammar, and gives the function from text to facts. */
export async function loadExtractor(dialect: Dialect): Promise<Extract> {
  const parse = await loadGrammar(vocabularyOf(dialect));
  return (source) => {
    const spans = commentsAndText(source);
    const code = masked(source, spans);
    checkBrackets(code);
    const x = new Extraction(source, bestTree(parse, source, code, dialect), code);
    return factsOf(x, spans, dialect);
  };
}

/**
 * Recovering from an error costs many times a parse, so where a repair changes anything, it goes first. JSX text can
 * mislead the masking, so there the source always does.
 */
function bestTree(parse: Parse, source: string, code: string, dialect: Dialect): SyntaxTree {
  const repaired = repair(code);
  if (repaired === code) return parse(source);
  const [first, second] = dialect === "typescript" ? [repaired, source] : [source, repaired];
  let tree = parse(first);
  const reached = tree.firstError;
  if (reached === NONE || (tree = parse(second)).firstError === NONE) return tree;
  return tree.firstError >= reached ? tree : parse(first);
}

function factsOf(x: Extraction, spans: Span[], dialect: Dialect): FileFacts {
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
  x.exports = [...x.exported.keys()].filter((name) => name !== "default");

  const header = source.slice(0, Math.min(2000, Math.max(0, code.slice(0, 2000).search(/\S|$/))));
  const isMinified = source.length > 2000 && source.length > lines.count * MINIFIED_LINE;
  return x.finish(x.exported, {
    generated: isMinified || isGeneratedHeader(header) || source.includes("\n//# sourceMappingURL="),
    suppressions: source.includes("plumbline:")
      ? comments.flatMap(({ start, end }) =>
        readSuppression(source.slice(start, end).split("\n")[0], start, lines)
      )
      : [],
  });
}
