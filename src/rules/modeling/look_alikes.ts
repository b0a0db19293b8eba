/** Finds models with most of their fields in common. */
import { append, distinct, groupBy } from "../../algorithms/collections.ts";
import { DisjointSets } from "../../algorithms/components.ts";
import { areKin } from "../../model/hierarchy.ts";
import type { Class, Field } from "../../model/types.ts";
import { count, listed, named, percent, wordsOf } from "../../text/words.ts";
import { behaviourOf, isBase, ownState } from "../roles.ts";
import { type Draft, place } from "../rule.ts";
import { allFields } from "./models.ts";

const MIN_FIELDS = 4;
const MIN_SHARE = 0.75;
/** A model is compared with at most this many earlier ones for each of its fields, which keeps the work linear. */
const MAX_PEERS = 20;
/** Modules with this many class names in common are two sides of one interface. */
const MIN_MIRRORED = 3;
/** Words that mark one view of a thing among several that are meant to be alike. */
const VARIANT_WORDS = new Set(
  ("create update patch put post read write edit new in out input output request response result schema dto payload " +
    "public detail details summary form view filter matcher params base history historical archive snapshot version revision")
    .split(" "),
);

interface Candidate {
  cls: Class;
  fields: Field[];
  /** Its fields, by {@linkcode keyOf}. */
  keys: Set<string>;
}

/** One finding for each group of models that are alike. */
export function* lookAlikes(models: Map<Class, Field[]>): Iterable<Draft> {
  const candidates: Candidate[] = [];
  for (const [cls, fields] of models) {
    if (isCandidate(cls, fields)) candidates.push({ cls, fields, keys: new Set(fields.map(keyOf)) });
  }
  for (const [first, ...rest] of groupsOf(candidates)) if (rest.length > 0) yield describe(first, rest);
}

function isCandidate(cls: Class, fields: Field[]): boolean {
  if (fields.length < MIN_FIELDS || isBase(cls)) return false;
  if (wordsOf(cls.name).some((word) => VARIANT_WORDS.has(word))) return false;
  // A record of callbacks is a strategy, not data.
  if (fields.filter(({ type }) => type.includes("Callable[")).length * 2 >= fields.length) return false;
  return cls.kind !== "plain" || behaviourOf(cls).length === 0;
}

function groupsOf(candidates: Candidate[]): Iterable<Candidate[]> {
  const holders = new Map<string, Candidate[]>();
  const sets = new DisjointSets<Candidate>();
  for (const candidate of candidates) {
    const peers = new Set([...candidate.keys].flatMap((key) => holders.get(key)?.slice(-MAX_PEERS) ?? []));
    for (const peer of peers) if (areAlike(peer, candidate)) sets.join(peer, candidate);
    for (const key of candidate.keys) append(holders, key, candidate);
  }
  return groupBy(candidates, (candidate) => sets.find(candidate)).values();
}

function areAlike(a: Candidate, b: Candidate): boolean {
  return a.cls.framework === b.cls.framework && likeness(a, b) >= MIN_SHARE && !areKin(a.cls, b.cls) &&
    inheritAlike(a.cls, b.cls) && !areMirrored(a.cls, b.cls);
}

function likeness({ keys: a }: Candidate, { keys: b }: Candidate): number {
  return a.intersection(b).size / Math.max(a.size, b.size);
}

/** A category says too little of an object or a callback: those are alike only if their types are. */
function keyOf({ name, category, relation, type, annotation, stored }: Field): string {
  const isOpaque = !stored && (category === "object" || category === "other");
  return `${name} ${category} ${
    relation?.targetName ??
      (isOpaque ? annotation?.class?.name ?? type.replace(/^Optional\[(.*)\]$| \| None$/, "$1") : "")
  }`;
}

/** Whether two models still look alike with the fields that only one of them inherits. */
function inheritAlike(a: Class, b: Class): boolean {
  const [ours, theirs] = [a, b].map((cls) => new Set(allFields(cls).map(keyOf)));
  const common = new Set(a.ancestors.filter((cls) => b.ancestors.includes(cls)).flatMap(ownState).map(keyOf));
  const [x, y] = [ours.difference(common), theirs.difference(common)];
  return x.intersection(y).size >= MIN_SHARE * Math.max(x.size, y.size);
}

function areMirrored({ module: a }: Class, { module: b }: Class): boolean {
  if (a.package === b.package) return false;
  const names = new Set(a.classes.map(({ symbol }) => symbol));
  return b.classes.filter(({ symbol, outer }) => !outer && names.has(symbol)).length >= MIN_MIRRORED;
}

function describe(first: Candidate, rest: Candidate[]): Draft {
  const twin = rest.reduce((best, next) => likeness(first, next) > likeness(first, best) ? next : best);
  const isShared = (field: Field) => [first, twin].every(({ keys }) => keys.has(keyOf(field)));
  const shared = first.fields.filter(isShared);
  const differing = [...first.fields, ...twin.fields].filter((field) => !isShared(field));
  const others = rest.filter((other) => other !== twin).map(({ cls }) => cls.name);
  const classes = [first, ...rest].map(({ cls }) => cls);
  const share = `${percent(likeness(first, twin))} ≥ ${percent(MIN_SHARE)}`;
  const optional = named(distinct(differing.map(({ name }) => name)), 4);
  return {
    at: first.cls,
    message: `Has ${count(shared.length, "field")} in common with ${twin.cls.name} (${share})` +
      (others.length > 0 ? `, and is much like ${listed(others, 3)}.` : "."),
    fix: `merge it with ${twin.cls.name} (${place(twin.cls)})` +
      (differing.length > 0
        ? `, with ${optional} optional, or move ${named(shared, 3)} to a shared base.`
        : "."),
    evidence: {
      models: classes.map(({ qualifiedName }) => qualifiedName),
      fields: shared.map(({ name }) => name),
    },
    related: rest.map(({ cls }) => ({ at: cls, note: `${cls.name} is alike` })),
    parts: classes.map(({ module, symbol }) => [module, symbol]),
  };
}
