import { clumps } from "../../algorithms/clumps.ts";
import { Trait } from "../../facts/facts.ts";
import { areKin } from "../../model/hierarchy.ts";
import type { Parameter, Routine } from "../../model/types.ts";
import { count, named, pascalCase } from "../../text/words.ts";
import { namedAlike } from "../grouping.ts";
import { isFunctionType, mayOverride } from "../roles.ts";
import { defineRule } from "../rule.ts";

const WARNING_SIGNATURES = 5;
/** A name in this share of all signatures, and in at least this many, is the context that everything is given. */
const [AMBIENT_SHARE, AMBIENT_LEAST] = [0.04, 40];

/** The machinery that a function works through, which is no part of the data. */
const PLUMBING = /^(?:client|connection|conn|session|request|context|ctx|func|fn|callback|logger)$/;
/** Any other decorator may register the function with something that dictates its signature. */
const NEUTRAL_DECORATORS = /^(?:builtins|abc|functools|contextlib|typing)\.|^(?:static|class)method$/;

/** Whoever calls such a function has fixed its signature. */
const CALLBACK = /_(?:fn|func|callback|cb|hook|handler|listener)$|[a-z](?:Fn|Callback|Handler|Listener)$/;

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
    "reported group; context, such as a request, that much of the project is passed; switches; function-typed parameters and bags of options; " +
    "callbacks and functions " +
    "that a decorator registers; a function and its private helper, its like-named variants or a plain wrapper; " +
    "two signatures in which the parameters are scattered, or are of different types.",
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
      if (areVariants(holders) || (holders.length === 2 && isIncidental(items, holders, min_size))) continue;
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
  return isHelperOf(a, b) || isHelperOf(b, a) || isWrapperOf(a, b) || isWrapperOf(b, a) ||
    differInTypes(items, a, b) ||
    (items.length === minSize && (isScattered(a) || isScattered(b)));
}

/** `between` and `betweenDates` are one function, spelled for each type. */
function areVariants(holders: Routine[]): boolean {
  if (holders.some(({ kind }) => kind === "constructor")) return false;
  const [stem, ...rest] = holders.map(({ name }) => name).sort((a, b) => a.length - b.length);
  return rest.every((name) => name.startsWith(stem) && /^[A-Z]/.test(name.slice(stem.length)));
}

/** A factory or shorthand that makes no decision has the signature of what it calls. */
function isWrapperOf({ complexity, calls }: Routine, wrapped: Routine): boolean {
  return complexity === 1 &&
    calls.some(({ routine, creates }) =>
      routine ? routine === wrapped : wrapped.kind === "constructor" && creates === wrapped.owner
    );
}

/** Most of the names are declared as different things. */
function differInTypes(items: string[], a: Routine, b: Routine): boolean {
  const typeIn = ({ parameters }: Routine, item: string) =>
    parameters.find(({ name }) => name === item)!.type?.class;
  const differing = items.filter((item) =>
    typeIn(a, item) && typeIn(b, item) && !areKin(typeIn(a, item)!, typeIn(b, item)!)
  );
  return differing.length * 2 > items.length;
}

function isHelperOf(helper: Routine, { name, calls, accesses }: Routine): boolean {
  const isNamedAfter = helper.name.startsWith(name) && /^[A-Z]/.test(helper.name.slice(name.length));
  return (helper.visibility === "private" || isNamedAfter) &&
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
  const ambient = ambientNames(routines);
  const isData = (parameter: Parameter) => !ambient.has(parameter.name) && isValue(parameter);
  const long = routines.filter(({ parameters }) => parameters.length >= minSize);
  const defined = new Set(long.map(({ name }) => name));
  const seen = new Set<string>();
  const signatures = new Map<Routine, string[]>();
  for (const routine of long.filter(choosesSignature)) {
    const names = routine.parameters.filter(isData).map(({ name }) => name);
    const identity = routine.kind === "constructor" ? routine.symbol : stemOf(routine, defined);
    if (names.length < minSize || seen.has(identity)) continue;
    signatures.set(routine, names);
    seen.add(identity);
  }
  return signatures;
}

function ambientNames(routines: Routine[]): Set<string> {
  const frequency = new Map<string, number>();
  for (const { parameters } of routines) {
    for (const { name } of parameters) frequency.set(name, (frequency.get(name) ?? 0) + 1);
  }
  const least = Math.max(AMBIENT_LEAST, routines.length * AMBIENT_SHARE);
  return new Set([...frequency.keys()].filter((name) => frequency.get(name)! >= least));
}

function choosesSignature(routine: Routine): boolean {
  if (routine.parent || CALLBACK.test(routine.name)) return false;
  if (!routine.decorators.every((name) => NEUTRAL_DECORATORS.test(name))) return false;
  if (routine.kind !== "constructor") return !mayOverride(routine);
  // The constructor of a class that only holds these values is the object that the fix asks for.
  return !routine.overrides && routine.owner!.methods.length > 1;
}

/** Whether a parameter is one piece of data: no machinery, function, switch or catch-all. */
function isValue(parameter: Parameter): boolean {
  const { name, kind, fallback, type } = parameter;
  if (kind === "rest" || kind === "keywords" || !/^\p{L}/u.test(name) || PLUMBING.test(name)) return false;
  return !/^(?:true|false)$/i.test(fallback) && !isFunctionType(type?.text) &&
    !isOptionsBag(parameter);
}

/** An object of options does the job of keyword arguments. */
function isOptionsBag({ name, fallback, type }: Parameter): boolean {
  if (name !== "options" && name !== "opts") return false;
  return fallback === "undefined" || /^\{|Options\b/.test(type?.text ?? fallback);
}
