/**
 * Imports and annotations are read from their text, so the parser need not see inside those that are plainly
 * valid. They are a fifth of the tokens of typed code.
 */

const NAME = "[A-Za-z_]\\w*";
const DOTTED = `${NAME}(?:\\.${NAME})*`;
const ALIASED = `${NAME}(?: as ${NAME})?`;
const NAMES = `${ALIASED}(?:, ${ALIASED})*|\\(\\s*${ALIASED}(?:,\\s+${ALIASED})*,?\\s*\\)`;
const FROM_IMPORT = new RegExp(`from (?!__future__)(?:\\.*${DOTTED}|\\.+) import (?:${NAMES})(?=\\n)`, "y");

const union = (term: string): string => `${term}(?: \\| ${term})*`;
const generic = (inner: string): string => union(`${DOTTED}(?:\\[${inner}(?:, ${inner})*\\])?`);
const TYPE = generic(generic(generic(union(DOTTED))));
const ANNOTATION = new RegExp(` ${TYPE}(?=[,):\\n]| =)`, "y");
const ANNOTATED_NAME = new RegExp(`(?!(?:else|try|finally|except|lambda):)${DOTTED}:`, "y");

function endOf(pattern: RegExp, source: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(source) ? pattern.lastIndex : -1;
}

/** Where the `from … import …` statement at `at` ends, or -1. */
export const importEnd = (source: string, at: number): number => endOf(FROM_IMPORT, source, at);

/** Where the annotation ends that follows the `:` or `->` before `at`, or -1. */
export const annotationEnd = (source: string, at: number): number => endOf(ANNOTATION, source, at);

/** Where the `name:` that begins an annotated assignment at `at` ends, or -1. */
export const annotatedNameEnd = (source: string, at: number): number => endOf(ANNOTATED_NAME, source, at);
