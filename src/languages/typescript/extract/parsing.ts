/** Finds the spelling of a file that the grammar gets furthest with. */
import { NONE } from "../../../facts/facts.ts";
import { Condensed } from "../../condensed.ts";
import type { Parse } from "../../grammar.ts";
import type { SyntaxTree } from "../../syntax_tree.ts";
import { condense } from "../condense.ts";
import { hasJsx, repair, repairJsx } from "../repair.ts";
import type { Dialect } from "../vocabulary.ts";

const condensed = new Condensed();

/** The tree of a file's condensed code, if that parses. JSX text can mislead the masking, so it must have none. */
export function condensedTree(
  parse: Parse,
  source: string,
  code: string,
  dialect: Dialect,
): SyntaxTree | undefined {
  if (dialect !== "typescript" && hasJsx(source)) return undefined;
  if (!condense(dialect === "typescript" ? repair(code) : code, condensed)) return undefined;
  const tree = parse(condensed.text);
  if (tree.firstError !== NONE) return undefined;
  condensed.restore(tree);
  return tree;
}

/** The tree of the first spelling with no error, or else of the one whose first error is latest. */
export function bestTree(parse: Parse, source: string, code: string, dialect: Dialect): SyntaxTree {
  let [best, reached] = ["", NONE];
  let tree: SyntaxTree | undefined;
  for (const text of spellings(parse, source, code, dialect)) {
    tree = parse(text);
    if (tree.firstError === NONE) return tree;
    if (tree.firstError >= reached) [best, reached] = [text, tree.firstError];
  }
  // The next parse reuses a tree's memory, and `repairJsx` parses too.
  return dialect === "typescript" && tree!.firstError === reached ? tree! : parse(best);
}

/**
 * Recovering from an error costs many times a parse, so where a repair changes anything, it goes first. JSX text can
 * mislead the masking, so there the source always does.
 */
function* spellings(parse: Parse, source: string, code: string, dialect: Dialect): Generator<string> {
  if (dialect === "typescript") {
    const repaired = repair(code);
    if (repaired !== code) yield repaired;
    yield source;
    return;
  }
  yield source;
  const mended = repairJsx(source, parse);
  if (mended !== source) yield mended;
  const repaired = repair(code);
  if (repaired !== code) yield repairJsx(repaired, parse);
}
