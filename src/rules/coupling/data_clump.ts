import { clumps } from "../../algorithms/clumps.ts";
import { Trait } from "../../facts/facts.ts";
import type { Routine } from "../../model/types.ts";
import { count, named, pascalCase } from "../../text/words.ts";
import { namedAlike } from "../grouping.ts";
import { mayOverride } from "../roles.ts";
import { defineRule } from "../rule.ts";

const WARNING_SIGNATURES = 5;
/** A name in this share of all signatures, and in at least this many, is the context that everything is given. */
const [AMBIENT_SHARE, AMBIENT_LEAST] = [0.04, 40];

/** The machinery that a function works through, which is no part of the data. */
const PLUMBING = /^(?:client|connection|conn|session|request|context|ctx|func|fn|callback|logger)$/;
/** Any other decorator may register the function with something that dictates its signature. */
const NEUTRAL_DECORATORS = /^(?:builtins|abc|functools|contextlib|typing)\.|^(?:static|class)method$/;

/** Whoever calls such a function has fixed its signature. */
const CALLBACK = /_(?:fn|func|callback|cb|hook|handler|listener)$/;

export const dataClump = defineRule({
  id: "data-clump",
  group: "coupling",
  aliases: ["DC001"],
  severity: "info",
  summary:
    "A group of parameters that travel together through several signatures. A warning from five signatures.",
  reason:
    "Values that always go together are one concept with no name, no checks and no place for its behaviour.",
  exempt:
    "Overrides, overloads, asynchronous twins and other functions of one name, which count once; subsets of a " +
    "reported group; context, such as a request, that much of the project is passed; switches; callbacks and functions " +
    "that a decorator registers; a function and its private helper; two signatures in which the parameters " +
    "are scattered.",
  example: {
    bad: "def pin(lat, lon, alt): ...\ndef zoom(lat, lon, alt, level): ...\n",
    fixed: "def pin(position): ...\ndef zoom(position, level): ...\n",
  },
  options: {
    min_size: { default: 3, description: "The fewest parameters in a group." },
    min_occurrences: { default: 2, description: "The fewest signatures that must have it." },
  },
  *check({ routines, options }) {
    const { min_size, min_occurrences } = options();
    for (const { items, holders } of clumps(signaturesOf(routines, min_size), min_size, min_occurrences)) {
      if (holders.length === 2 && isIncidental(items, holders, min_size)) continue;
      const [first, ...rest] = holders;
      const word = namedAlike(items)?.word;
      const names = holders.map(({ kind, name, symbol }) => kind === "constructor" ? symbol : name);
      yield {
        at: first,
        severity: holders.length >= WARNING_SIGNATURES ? "warning" : "info",
        message: `${named(items, 6)} travel together through ${count(holders.length, "signature")} (limit ${
          min_occurrences - 1
        }).`,
        fix: `make one object of ${named(items, 6)}${
          word && items.every((item) => item.includes(word)) ? `, such as ${pascalCase([word])},` : ""
        } and pass that to ${named(names, 3)}.`,
        evidence: { parameters: items, signatures: holders.length },
        related: rest.map((at) => ({ at, note: `\`${at.symbol}\` takes them too` })),
        key: items.toSorted(),
        parts: holders.map(({ module, symbol }) => [module, symbol, ...items.toSorted()]),
      };
    }
  },
});

/** Whether two signatures are alike only because one was extracted from the other, or by chance. */
function isIncidental(items: string[], [a, b]: Routine[], minSize: number): boolean {
  const isScattered = ({ parameters }: Routine) =>
    parameters.findLastIndex(({ name }) => items.includes(name)) -
        parameters.findIndex(({ name }) => items.includes(name)) >= items.length;
  return isHelperOf(a, b) || isHelperOf(b, a) ||
    (items.length === minSize && (isScattered(a) || isScattered(b)));
}

function isHelperOf(helper: Routine, { calls, accesses }: Routine): boolean {
  return helper.visibility === "private" &&
    (calls.some(({ routine }) => routine === helper) || accesses.some(({ member }) => member === helper));
}

/** The name that a function shares with its private and asynchronous twins. */
function stemOf({ name, traits }: Routine, names: Set<string>): string {
  const plain = traits & Trait.Async && name.startsWith("a") && names.has(name.slice(1))
    ? name.slice(1)
    : name;
  return plain.replace(/^_*(?:a?sync_)?|(?:_a?sync|Sync|Async)$/g, "");
}

/** The parameter names of each function whose signature is its author's own choice. */
function signaturesOf(routines: Routine[], minSize: number): Map<Routine, string[]> {
  const frequency = new Map<string, number>();
  for (const { parameters } of routines) {
    for (const { name } of parameters) frequency.set(name, (frequency.get(name) ?? 0) + 1);
  }
  const ambient = Math.max(AMBIENT_LEAST, routines.length * AMBIENT_SHARE);
  const defined = new Set<string>();
  for (const { name, parameters } of routines) if (parameters.length >= minSize) defined.add(name);
  const seen = new Set<string>();
  const signatures = new Map<Routine, string[]>();
  for (const routine of routines) {
    if (routine.parameters.length < minSize || routine.parent || CALLBACK.test(routine.name)) continue;
    if (!routine.decorators.every((name) => NEUTRAL_DECORATORS.test(name))) continue;
    const isConstructor = routine.kind === "constructor";
    // The constructor of a class that only holds these values is the object that the fix asks for.
    if (isConstructor ? routine.overrides || routine.owner!.methods.length === 1 : mayOverride(routine)) {
      continue;
    }
    const names = routine.parameters
      .filter(({ name, kind, fallback }) =>
        kind !== "rest" && kind !== "keywords" && frequency.get(name)! < ambient && /^\p{L}/u.test(name) &&
        !PLUMBING.test(name) && !/^(?:true|false)$/i.test(fallback)
      )
      .map(({ name }) => name);
    const identity = isConstructor ? routine.symbol : stemOf(routine, defined);
    if (names.length >= minSize && !seen.has(identity)) signatures.set(routine, names);
    if (names.length >= minSize) seen.add(identity);
  }
  return signatures;
}
