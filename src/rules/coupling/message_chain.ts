import { groupBy, maxBy } from "../../algorithms/collections.ts";
import { Use } from "../../facts/expressions.ts";
import type { Access, Class } from "../../model/types.ts";
import { defineRule } from "../rule.ts";

const MAX_SHOWN = 30;
/** What lies below one of these is a path in a tree of options, not a series of objects. */
const SETTINGS = /(?:^|_)(?:settings|config|conf|options)$|^[a-z]\w*(?:Settings|Config|Options)$/;
/** These open a wrapper, such as a reference or a response, around the next object. */
const WRAPPED = /^(?:current|data|value)$/;

export const messageChain = defineRule({
  id: "message-chain",
  group: "coupling",
  aliases: ["TC002", "law-of-demeter"],
  severity: "warning",
  summary: "A long walk through attributes or getters, once for each function.",
  reason: "The code depends on the shape of every object on the way, so a change to any of them breaks it.",
  exempt:
    "A leading `self` or module path; fluent, query, string and collection calls; constants, nested classes " +
    "and `_meta`; the `value`, `data` or `current` of a wrapper; paths within settings; objects of libraries.",
  example: {
    bad: "def contact(parcel):\n    return parcel.route.depot.manager.phone\n",
    fixed: "def contact(parcel):\n    return parcel.contact_phone()\n",
  },
  options: { max_length: { default: 3, description: "The most hops allowed." } },
  *check({ model, routines, options }) {
    let declared: Set<string> | undefined;
    const isDeclared = (name: string) =>
      (declared ??= memberNames(model.modules.flatMap(({ classes }) => classes))).has(name);
    let [module, max_length] = [routines[0]?.module, options(routines[0]?.module).max_length];
    for (const routine of routines) {
      if (routine.module !== module) ({ max_length } = options(module = routine.module));
      let ends: Access[] | undefined;
      for (const access of routine.accesses) if (isLonger(access, max_length)) (ends ??= []).push(access);
      if (!ends) continue;
      const inner = new Set(ends.map(({ via }) => via));
      const walks = ends.filter((end) => !inner.has(end)).map(hops).filter((chain) =>
        objectsPassed(chain) > max_length && !entersLibrary(chain, isDeclared)
      );
      if (walks.length === 0) continue;
      const chains = [...groupBy(walks, spelled).values()].map(([chain]) => chain);
      const longest = maxBy(chains, (chain) => chain.length)!;
      const [first] = longest;
      yield {
        at: first,
        symbol: routine.symbol,
        message: `Walks ${longest.length} hops (limit ${max_length}): \`${spelled(longest)}\`.`,
        fix:
          `give ${first.owner?.name ?? `the class of \`${start(first)}\``} a member that returns \`${
            longest.slice(-2).map(written).join(".")
          }\`, ` +
          `or have the caller pass that in.`,
        evidence: { length: longest.length, limit: max_length, chains: chains.map(spelled) },
        related: chains.filter((chain) => chain !== longest).map((chain) => ({
          at: chain[0],
          note: `also \`${spelled(chain)}\``,
        })),
      };
    }
  },
});

/** Whether more than `limit` hops end in an access. Depth is tested first, as nearly all fail on it. */
function isLonger(end: Access, limit: number): boolean {
  let hop: Access | undefined = end;
  for (let i = 0; hop && i < limit; i++) hop = hop.via;
  return hop !== undefined && hops(end).length > limit;
}

/** The unbroken run of hops that ends in an access. */
function hops(end: Access): Access[] {
  const chain: Access[] = [];
  for (let hop: Access | undefined = end; hop && chain.length < MAX_SHOWN && isHop(hop); hop = hop.via) {
    chain.push(hop);
  }
  return chain.reverse();
}

/** How many of the hops go from one object to another, rather than into a namespace. */
function objectsPassed(chain: Access[]): number {
  const [{ via, root, owner }] = chain;
  if (SETTINGS.test(via?.name ?? root) || owner?.name.endsWith("Settings")) return 0;
  const settings = chain.findIndex(({ name }) => SETTINGS.test(name));
  const walked = chain.slice(0, settings + 1 || undefined);
  return walked.filter((hop) => !/^(?:_meta$|_tag$|[A-Z])/.test(hop.name) && !unwraps(hop, chain)).length;
}

function unwraps(hop: Access, chain: Access[]): boolean {
  return !hop.member && hop !== chain.at(-1) && WRAPPED.test(hop.name);
}

/** Whether a chain comes to a name that only a library can have declared. */
function entersLibrary(chain: Access[], isDeclared: (name: string) => boolean): boolean {
  const [{ via, owner, module, rootKind }] = chain;
  if (!module.imports.some(({ library }) => library)) return false;
  const undeclared = chain.filter(({ member, name }) => !member && !isDeclared(name));
  if (owner || via?.member) return undeclared.length > 0;
  // From a local of unknown origin, only a compound name is particular enough to tell.
  return rootKind === "variable" && undeclared.some(({ name }) => /[a-z][A-Z]/.test(name));
}

function memberNames(classes: Class[]): Set<string> {
  const names = new Set<string>();
  for (const { members } of classes) for (const name of members.keys()) names.add(name);
  return names;
}

function isHop({ receiver, uses, name, member }: Access): boolean {
  if (receiver !== "instance" && receiver !== "unknown") return false;
  if (!(uses & Use.Called)) return !name.startsWith("__") && name !== "length";
  if (uses & Use.WithArguments) return false;
  return (member !== undefined && member.kind !== "field" && member.shape === "reads-field") ||
    /^get[_A-Z]/.test(name);
}

/** What a chain starts from, as written. */
function start({ via, root }: Access): string {
  if (!via) return root || "…";
  return `${via.via || !root ? "…" : `${root}.`}${via.name}${via.uses & Use.Called ? "()" : ""}`;
}

function written({ name, uses }: Access): string {
  return uses & Use.Called ? `${name}()` : name;
}

function spelled(chain: Access[]): string {
  return [start(chain[0]), ...chain.map(written)].join(".");
}
