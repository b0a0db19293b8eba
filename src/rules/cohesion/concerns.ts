/** Finds the parts of a class: the methods and fields that work together. */
import { append, groupBy } from "../../algorithms/collections.ts";
import { communities } from "../../algorithms/communities.ts";
import { DisjointSets } from "../../algorithms/components.ts";
import type { Class, Field, Member, Routine } from "../../model/types.ts";
import { wordsOf } from "../../text/words.ts";
import { hasComputedName, ownState } from "../roles.ts";

/** Methods and fields that could leave a class together. */
export interface Concern {
  methods: Routine[];
  fields: Field[];
  /** The word that their names share most, or empty. */
  topic: string;
}

/** Words that say what is done or what type something has, not what it is about. */
const COMMON_WORDS = new Set(
  ("get set is has add remove update create delete async on to from for by of in with as and or not do make build " +
    "handle check attr all id name value type list new last max min num count current default native internal at " +
    "can should find init data key use read write draw aget").split(" "),
);

/** For each method but the constructors, the class's own methods and state that it uses. */
function usesWithin(cls: Class): Map<Routine, Set<Member>> {
  const uses = new Map<Routine, Set<Member>>();
  for (const method of cls.methods) {
    if (method.kind === "constructor") continue;
    const used = new Set<Member>();
    for (const { receiver, member } of method.accesses) {
      if (
        receiver !== "self" || member?.owner !== cls || member === method || member.kind === "constructor"
      ) continue;
      if (member.kind !== "field" || member.role === "instance") used.add(member);
    }
    uses.set(method, used);
  }
  return uses;
}

/** Each use as a link, leaving out the members that half the class leans on, as they would join everything. */
function linksWithin(cls: Class): [Member, Member, number][] {
  const uses = usesWithin(cls);
  const users = new Map<Member, Routine[]>();
  for (const [method, used] of uses) for (const member of used) append(users, member, method);
  return [...users].filter(([, methods]) => methods.length <= Math.max(3, uses.size / 2)).flatMap((
    [member, methods],
  ) => methods.map((method): [Member, Member, number] => [method, member, member.kind === "field" ? 2 : 1]));
}

/** A concern as a finding's evidence gives it. */
export function outline({ topic, methods, fields }: Concern): Record<string, string | string[]> {
  return { topic, methods: methods.map(({ name }) => name), fields: fields.map(({ name }) => name) };
}

function concernOf(members: Member[], cls: Class): Concern {
  members.sort((a, b) => a.line - b.line);
  return {
    methods: members.filter((member) => member.kind !== "field"),
    fields: members.filter((member) => member.kind === "field"),
    topic: topicOf(members, cls),
  };
}

/** The word that most of the members' names have, if at least two and a third of them do. */
export function topicOf(members: Member[], cls: Class): string {
  const taken = wordsOf(cls.name);
  const words = members.filter((member) => !hasComputedName(member))
    .flatMap((member) => [...new Set(wordsOf(member.name))])
    .filter((word) => word.length > 2 && !COMMON_WORDS.has(word) && !taken.includes(word));
  const [most] = [...groupBy(words, (word) => word).values()].sort((a, b) => b.length - a.length);
  return most && most.length >= Math.max(2, members.length / 3) ? most[0] : "";
}

/** The groups of several fields, each worked on by several methods, that have nothing to do with each other. */
export function separateConcerns(cls: Class): Concern[] {
  const sets = new DisjointSets<Member>();
  const members = new Set<Member>();
  for (const [a, b] of linksWithin(cls)) {
    sets.join(a, b);
    members.add(a).add(b);
  }
  return [...groupBy(members, (member) => sets.find(member)).values()].map((group) => concernOf(group, cls))
    .filter(({ methods, fields }) =>
      fields.length >= 2 && methods.filter(({ shape }) => shape === "logic").length >= 2
    );
}

/** The parts that a class could be split into, the one that leaves most cleanly first. */
export function proposeSplit(cls: Class): Concern[] {
  const links = linksWithin(cls);
  const members: Member[] = [
    ...ownState(cls),
    ...cls.methods.filter((m) => m.kind !== "constructor"),
  ];
  // Fields named alike, such as `billing_city` and `billing_zip`, belong together even if no method says so.
  for (
    const [word, group] of groupBy(
      members,
      (member) => wordsOf(member.name).find((w) => !COMMON_WORDS.has(w)),
    )
  ) {
    if (!word || group.length * 2 > members.length) continue;
    for (const member of group.slice(1)) links.push([group[0], member, 1]);
  }
  const groups = communities(links);
  const groupOf = new Map(groups.flatMap((group, index) => group.map((member) => [member, index] as const)));
  const [inside, across] = [groups.map(() => 0), groups.map(() => 0)];
  for (const [a, b, weight] of links) {
    const [first, second] = [groupOf.get(a)!, groupOf.get(b)!];
    if (first === second) inside[first] += weight;
    else for (const index of [first, second]) across[index] += weight;
  }
  return groups.map((group, index) => {
    // What a parent class calls has to stay, even if its work moves.
    const concern = concernOf(
      group.filter((member) => member.kind === "field" ? !member.inherited : !member.overrides),
      cls,
    );
    const size = concern.methods.length + concern.fields.length;
    const cleanness = inside[index] / (inside[index] + across[index]);
    return { concern, size, merit: Math.sqrt(size) * cleanness ** 2 * (concern.topic ? 1.5 : 1) };
  }).filter(({ size }) => size >= 3 && size < members.length).sort((a, b) => b.merit - a.merit).map((
    { concern },
  ) => concern);
}
