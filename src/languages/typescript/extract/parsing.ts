/** Finds the spelling of a file that the grammar gets furthest with. */
import { NONE } from "../../../facts/facts.ts";
import { Condensed } from "../../condensed.ts";
import type { Parse } from "../../grammar.ts";
import type { SyntaxTree } from "../../syntax_tree.ts";
import { condense } from "../condense.ts";
import { hasJsx, repair, repairJsx } from "../repair.ts";
import type { Dialect } from "../vocabulary.ts";

const condensed = new Condensed();

/** The tree of the first spelling with no error, the condensed one first, or else of the one whose first error is latest. */
export function bestTree(parse: Parse, source: string, code: string, dialect: Dialect): SyntaxTree {
  if (dialect !== "typescript") {
    // JSX text can mislead the masking.
    const tree = hasJsx(source) ? undefined : condensedTree(parse, code);
    return tree ?? furthestTree(parse, jsxSpellings(parse, source, code), { lastIsIntact: false });
  }
  // Recovering from an error costs many times a parse, so where a repair changes anything, it goes first.
  const repaired = repair(code);
  return condensedTree(parse, repaired) ??
    furthestTree(parse, repaired === code ? [source] : [repaired, source], { lastIsIntact: true });
}

/** The next parse reuses a tree's memory, and `repairJsx` parses too, so the last tree may not be intact. */
function furthestTree(
  parse: Parse,
  texts: Iterable<string>,
  { lastIsIntact }: { lastIsIntact: boolean },
): SyntaxTree {
  let [best, reached] = ["", NONE];
  let tree: SyntaxTree | undefined;
  for (const text of texts) {
    tree = parse(text);
    if (tree.firstError === NONE) return tree;
    if (tree.firstError >= reached) [best, reached] = [text, tree.firstError];
  }
  return lastIsIntact && tree!.firstError === reached ? tree! : parse(best);
}

function condensedTree(parse: Parse, code: string): SyntaxTree | undefined {
  if (!condense(code, condensed)) return undefined;
  const tree = parse(condensed.text);
  if (tree.firstError !== NONE) return undefined;
  condensed.restore(tree);
  return tree;
}

/** Where there may be JSX, the source goes before any repair of the masked code. */
function* jsxSpellings(parse: Parse, source: string, code: string): Generator<string> {
  yield source;
  const mended = repairJsx(source, parse);
  if (mended !== source) yield mended;
  const repaired = repair(code);
  if (repaired !== code) yield repairJsx(repaired, parse);
}
