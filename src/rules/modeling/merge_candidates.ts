import { append, distinct, groupBy } from "../../algorithms/collections.ts";
import { DisjointSets } from "../../algorithms/components.ts";
import { areKin } from "../../model/hierarchy.ts";
import type { Class, Field } from "../../model/types.ts";
import { count, listed, named, percent, wordsOf } from "../../text/words.ts";
import { behaviourOf, isBase, ownState } from "../roles.ts";
import { defineRule, type Draft, place } from "../rule.ts";
import { allFields, modelFields } from "./models.ts";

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

export const mergeCandidates = defineRule({
  id: "merge-candidates",
  group: "modeling",
  severity: "warning",
  languages: ["python"],
  summary:
    "Models with 75% of at least four fields alike, or a one-to-one relation to a model with hardly anything of its own.",
  reason: "One concept kept in two models needs every query, rule and migration twice.",
  exempt:
    "Create, update and response variants; a model and its schema; a model and its ancestors; models that differ in what they inherit; modules that mirror each other, as a client's and a server's schemas do; records of callbacks.",
  example: {
    bad: `class Client:
    name: str
    street: str
    town: str
    vat_number: str

class Customer:
    name: str
    street: str
    town: str
    vat_number: str
`,
    fixed: "class Customer:\n    name: str\n    street: str\n    town: str\n    vat_number: str\n",
  },
  *check({ classes }) {
    const models = new Map(
      classes.map((cls) => [
        cls,
        modelFields(cls).filter(({ origin, annotation }) => origin === "body" || annotation),
      ]),
    );
    yield* lookAlikes(models);
    for (const fields of models.values()) {
      for (const link of fields) if (link.relation?.kind === "one-to-one") yield* thinPartner(link, models);
    }
  },
});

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

function* lookAlikes(models: Map<Class, Field[]>): Iterable<Draft> {
  const keys = new Map<Class, Set<string>>();
  const holders = new Map<string, Class[]>();
  const sets = new DisjointSets<Class>();
  const likeness = (a: Class, b: Class) =>
    keys.get(a)!.intersection(keys.get(b)!).size / Math.max(keys.get(a)!.size, keys.get(b)!.size);
  for (const [cls, fields] of models) {
    if (
      fields.length < MIN_FIELDS || isBase(cls) || wordsOf(cls.name).some((word) => VARIANT_WORDS.has(word))
    ) continue;
    // A record of callbacks is a strategy, not data.
    if (fields.filter(({ type }) => type.includes("Callable[")).length * 2 >= fields.length) continue;
    if (cls.kind === "plain" && behaviourOf(cls).length > 0) continue;
    keys.set(cls, new Set(fields.map(keyOf)));
    const peers = new Set([...keys.get(cls)!].flatMap((key) => holders.get(key)?.slice(-MAX_PEERS) ?? []));
    for (const peer of peers) {
      if (
        peer.framework === cls.framework && likeness(peer, cls) >= MIN_SHARE && !areKin(peer, cls) &&
        inheritAlike(peer, cls) && !areMirrored(peer, cls)
      ) {
        sets.join(peer, cls);
      }
    }
    for (const key of keys.get(cls)!) append(holders, key, cls);
  }
  for (const [first, ...rest] of groupBy(keys.keys(), (cls) => sets.find(cls)).values()) {
    if (rest.length === 0) continue;
    const twin = rest.reduce((best, cls) => likeness(first, cls) > likeness(first, best) ? cls : best);
    const [shared, differing] = [true, false].map((has) =>
      [...models.get(first)!, ...has ? [] : models.get(twin)!].filter((field) =>
        [first, twin].every((cls) => keys.get(cls)!.has(keyOf(field))) === has
      )
    );
    yield {
      at: first,
      message:
        `Has ${count(shared.length, "field")} in common with ${twin.name} (${
          percent(likeness(first, twin))
        } ≥ ${percent(MIN_SHARE)})` +
        (rest.length > 1
          ? `, and is much like ${listed(rest.filter((cls) => cls !== twin).map(({ name }) => name), 3)}.`
          : "."),
      fix: `merge it with ${twin.name} (${place(twin)})` +
        (differing.length > 0
          ? `, with ${named(distinct(differing.map(({ name }) => name)), 4)} optional, or move ${
            named(shared, 3)
          } to a shared base.`
          : "."),
      evidence: {
        models: [first, ...rest].map(({ qualifiedName }) => qualifiedName),
        fields: shared.map(({ name }) => name),
      },
      related: rest.map((at) => ({ at, note: `${at.name} is alike` })),
      parts: [first, ...rest].map(({ module, symbol }) => [module, symbol]),
    };
  }
}

/** A model in another package extends one that it cannot change, which is what one-to-one is for. */
function* thinPartner(link: Field, models: Map<Class, Field[]>): Iterable<Draft> {
  const [holder, target] = [link.owner, link.relation!.target];
  if (
    !target || !models.has(target) || areKin(holder, target) ||
    target.module.package !== holder.module.package
  ) return;
  const ownOf = (cls: Class) =>
    models.get(cls)!.filter(({ name, relation, stored }) => stored && name !== "id" && !relation);
  const isThin = (cls: Class) =>
    ownOf(cls).length <= 2 && behaviourOf(cls).length === 0 && cls.ancestors.every((above) =>
      !above.fields.some(({ stored }) => stored)
    ) &&
    models.get(cls)!.filter(({ relation }) => relation && relation.kind !== "key").length <= 1;
  const [thin, main] = isThin(holder) ? [holder, target] : [target, holder];
  if (!isThin(thin)) return;
  yield {
    at: thin,
    message: `Is one-to-one with ${main.name}, and has ${count(ownOf(thin).length, "field")} of its own.`,
    fix: `${ownOf(thin).length > 0 ? `move ${named(ownOf(thin))} into` : "fold it into"} ${main.name} (${
      place(main)
    }), and delete ${thin.name}.`,
    evidence: {
      models: [thin.qualifiedName, main.qualifiedName],
      fields: ownOf(thin).map(({ name }) => name),
    },
    related: [{ at: main, note: "its other half" }],
    key: [main.name],
  };
}
