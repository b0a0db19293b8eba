/** Which literals need a name, and what to call them. */
import { distinct } from "../../algorithms/collections.ts";
import { LiteralKind, Use } from "../../facts/expressions.ts";
import type { Literal } from "../../model/types.ts";
import { wordsOf } from "../../text/words.ts";

/** Operands whose names say nothing of what is compared, so that two of them are not the same thing. */
const VAGUE = new Set(
  "value val key name item arg get text string str result data token lower upper strip abs int float".split(
    " ",
  ),
);
/** A count, shape, version or month is compared with a value that means itself. */
const SELF_EVIDENT =
  /^(?:len|length|byteLength|size|count|n?dims?|typeof|__name__|version_info|(?:\w+_)?version|month)$/;
/** Words that a standard fixes: a constant could only repeat them. */
const STANDARD_WORDS = new Set(
  "GET HEAD POST PUT PATCH DELETE OPTIONS TRACE http https win32 darwin linux nt posix".split(" "),
);
const PLAIN_NUMBERS = new Set([0, 1, -1, 2]);
/** Minutes, percentages, bytes and metric prefixes, which any reader knows in a conversion. */
const UNIT_FACTORS = new Set([60, 100, 255, 1000, 1024, 1e6, 1e9]);
/** The seconds or days in a longer unit, which explain themselves beside that unit's name. */
const TIME_FACTORS = new Set(
  [7, 12, 24, 365, 3600, 86_400, 604_800].flatMap((factor) => [factor, factor * 1000]),
);
const TIME_UNIT = /hour|day|week|month|year/i;

/** Whether a literal leaves its reader to guess, or its copies to drift. */
export function isMagic(literal: Literal): boolean {
  const { kind, text, uses, operand } = literal;
  if (uses & Use.Named) return false;
  if (kind === LiteralKind.String) {
    // `"colour" in options` names a key, as an index does.
    if (!(uses & Use.Matched) || STANDARD_WORDS.has(text)) return false;
    if (!/^[\p{L}\p{N}][\p{L}\p{N}_.:/-]+$/u.test(text)) return false;
  } else {
    const value = Number(text.replace(/[_\sjn]/g, ""));
    if (PLAIN_NUMBERS.has(value) || (uses & Use.Computed && isUnitFactor(value, literal))) return false;
  }
  return !SELF_EVIDENT.test(operand);
}

function isUnitFactor(value: number, { operand, user }: Literal): boolean {
  return UNIT_FACTORS.has(value) || (TIME_FACTORS.has(value) && TIME_UNIT.test(`${operand} ${user?.name}`));
}

/** Whether a literal is a status code, for which libraries already have names. */
export function isHttpStatus({ kind, text, operand }: Literal): boolean {
  return kind !== LiteralKind.String && /^[1-5][0-2]\d$/.test(text) && /status(?:_?code)?$/i.test(operand);
}

/**
 * The last word of the operand's name, which `status` and `order_status` share; empty if it says nothing. Many things
 * have a numbered type, so that takes the word before it too.
 */
export function subjectOf({ operand, kind }: Literal): string {
  const words = wordsOf(operand);
  const word = words.at(-1) ?? "";
  if (word.length < 3 || VAGUE.has(word)) return "";
  return kind !== LiteralKind.String && /^(?:type|kind)$/.test(word) ? words.slice(-2).join("_") : word;
}

/** A literal as messages show it. */
export function spelled({ kind, text }: Literal): string {
  return kind === LiteralKind.String ? `"${text}"` : text;
}

/** A name for a word or a bound; empty where only the author knows what the value means. */
export function constantName(literal: Literal): string {
  const { kind, text, operand, uses } = literal;
  if (!subjectOf(literal)) return "";
  if (kind !== LiteralKind.String && uses & (Use.Computed | Use.Matched)) return "";
  const meaning = kind === LiteralKind.String ? wordsOf(text.replace(/[.:/-]+/g, "_")) : ["limit"];
  return distinct([...wordsOf(operand).filter((word) => word !== "get"), ...meaning]).join("_").toUpperCase();
}
