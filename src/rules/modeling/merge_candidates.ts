import { append, groupBy } from "../../algorithms/collections.ts";
import { DisjointSets } from "../../algorithms/components.ts";
import { areKin } from "../../model/hierarchy.ts";
import type { Class, Field } from "../../model/types.ts";
import { count, listed, named, percent, wordsOf } from "../../words.ts";
import { behaviourOf, isBase } from "../roles.ts";
import { defineRule, type Draft, place } from "../rule.ts";
import { modelFields } from "./models.ts";

const MIN_FIELDS = 4;
const MIN_SHARE = 0.75;
/** A model is compared with at most this many earlier ones for each of its fields, which keeps the work linear. */
const MAX_PEERS = 20;
/** Words that mark one view of a thing among several that are meant to be alike. */
const VARIANT_WORDS = new Set(
  ("create update patch put post read write edit new in out input output request response result schema dto payload " +
    "public detail details summary form view filter params base history historical archive snapshot version revision")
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
  exempt: "Create, update and response variants; a model and its schema; a model and its ancestors.",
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

const keyOf = ({ name, category, relation }: Field): string => `${name} ${category} ${relation?.targetName}`;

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
    if (cls.kind === "plain" && behaviourOf(cls).length > 0) continue;
    keys.set(cls, new Set(fields.map(keyOf)));
    const peers = new Set([...keys.get(cls)!].flatMap((key) => holders.get(key)?.slice(-MAX_PEERS) ?? []));
    for (const peer of peers) {
      if (peer.framework === cls.framework && likeness(peer, cls) >= MIN_SHARE && !areKin(peer, cls)) {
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
          ? `, with ${named(differing, 4)} optional, or move ${named(shared, 3)} to a shared base.`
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
