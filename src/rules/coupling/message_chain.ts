import { groupBy, maxBy } from "../../algorithms/collections.ts";
import { Use } from "../../facts/expressions.ts";
import type { Access } from "../../model/types.ts";
import { defineRule } from "../rule.ts";

export const messageChain = defineRule({
  id: "message-chain",
  group: "coupling",
  aliases: ["TC002", "law-of-demeter"],
  severity: "warning",
  summary: "A long walk through attributes or getters, once for each function.",
  reason: "The code depends on the shape of every object on the way, so a change to any of them breaks it.",
  exempt:
    "A leading `self` or module path; fluent, query, string and collection calls; objects of libraries.",
  example: {
    bad: "def contact(parcel):\n    return parcel.route.depot.manager.phone\n",
    fixed: "def contact(parcel):\n    return parcel.contact_phone()\n",
  },
  options: { max_length: { default: 3, description: "The most hops allowed." } },
  *check({ routines, options }) {
    for (const routine of routines) {
      if (routine.accesses.length < 2) continue;
      const { max_length } = options(routine.module);
      const ends = routine.accesses.filter((access) =>
        (access.via || max_length === 0) && hops(access, max_length + 1).length > max_length
      );
      if (ends.length === 0) continue;
      const inner = new Set(ends.map(({ via }) => via));
      const chains = [
        ...groupBy(ends.filter((end) => !inner.has(end)).map((end) => hops(end, MAX_SHOWN)), spelled)
          .values(),
      ]
        .map(([chain]) => chain);
      const longest = maxBy(chains, (chain) => chain.length)!;
      const [first, last] = [longest[0], longest.at(-1)!];
      yield {
        at: first,
        symbol: routine.symbol,
        message: `Walks ${longest.length} hops (limit ${max_length}): \`${spelled(longest)}\`.`,
        fix:
          `give ${
            first.owner?.name ?? `the class of \`${start(first)}\``
          } a member that answers with \`${last.name}\`, ` +
          `or have the caller pass in \`${longest.at(-2)?.name ?? last.name}\`.`,
        evidence: { length: longest.length, limit: max_length, chains: chains.map(spelled) },
        related: chains.filter((chain) => chain !== longest).map((chain) => ({
          at: chain[0],
          note: `also \`${spelled(chain)}\``,
        })),
      };
    }
  },
});

const MAX_SHOWN = 30;

/** The unbroken run of hops that ends in an access, or the last `most` of them. */
function hops(end: Access, most: number): Access[] {
  const chain: Access[] = [];
  for (let hop: Access | undefined = end; hop && chain.length < most && isHop(hop); hop = hop.via) {
    chain.unshift(hop);
  }
  return chain;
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

function spelled(chain: Access[]): string {
  return [start(chain[0]), ...chain.map(({ name, uses }) => uses & Use.Called ? `${name}()` : name)].join(
    ".",
  );
}
