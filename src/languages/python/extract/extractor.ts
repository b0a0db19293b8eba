import { type FileFacts, NONE } from "../../../facts/facts.ts";
import { checkBrackets } from "../../../limits.ts";
import { loadGrammar, type Parse } from "../../grammar.ts";
import { isGeneratedHeader, readSuppression } from "../../comments.ts";
import type { Extract } from "../../language.ts";
import type { SyntaxTree } from "../../syntax_tree.ts";
import { walker } from "../../walk.ts";
import { Condensed } from "../../condensed.ts";
import { assembler } from "../assemble.ts";
import { condense } from "../condense.ts";
import { repair } from "../repair.ts";
import { stringsAndComments } from "../tokens.ts";
import { vocabulary } from "../vocabulary.ts";
import { bindings } from "./bindings.ts";
import { complexity, knots } from "./complexity.ts";
import { definitions } from "./definitions.ts";
import { expressions } from "./expressions.ts";
import { Extraction } from "./extraction.ts";
import { imports } from "./imports.ts";
import { operands } from "./operands.ts";

const walk = walker([definitions, bindings, imports, expressions, operands, knots, complexity]);

/** Comments and docstrings at the top of a file. */
const HEADER = /^(?:\s*#.*\n)*(?:\s*[ru]?("""|''')[^]*?\1)?(?:\s*#.*\n)*/;
const HEADER_LENGTH = 2000;

/** Loads the Python grammar, and gives the function from text to facts. */
export async function loadExtractor(): Promise<Extract> {
  const parse = await loadGrammar(vocabulary);
  const condensed = new Condensed();
  const assemble = assembler(parse);
  return (source) => {
    const tree = condense(source, condensed) ? assemble(condensed.text) : undefined;
    if (!tree) return factsOf(source, parseWithRepairs(parse, source));
    condensed.restore(tree);
    return factsOf(source, tree);
  };
}

/** Parses a source as it is written and, if that fails, with the known forms rewritten. */
export function parseWithRepairs(parse: Parse, source: string): SyntaxTree {
  const plain = repair(source, { plainStrings: true });
  checkBrackets(plain);
  let tree = parse(source);
  if (tree.firstError === NONE) return tree;
  const reached = tree.firstError;
  const repaired = repair(source);
  if ((tree = parse(repaired)).firstError === NONE) return tree;
  const reachedRepaired = tree.firstError;
  if ((tree = parse(plain)).firstError === NONE) return tree;
  // The file is broken. Joined lines would hide all that follows an unclosed bracket, so the original recovers
  // better; but its first error may be a valid form that a repair mends.
  tree = parse(source);
  tree.firstError = Math.max(reached, reachedRepaired);
  return tree;
}

/** The facts of a source, given a tree of it or of a repair of it. */
export function factsOf(source: string, tree: SyntaxTree): FileFacts {
  const x = new Extraction(source, tree);
  walk(tree, x);
  const comments = source.includes("plumbline:")
    ? stringsAndComments(source).filter((s) => s.kind === "comment")
    : [];
  return x.finish(x.moduleScope.bindings, {
    generated: isGeneratedHeader(HEADER.exec(source.slice(0, HEADER_LENGTH))![0]),
    suppressions: comments.flatMap(({ start, end }) =>
      readSuppression(source.slice(start, end), start, x.lines)
    ),
  });
}
