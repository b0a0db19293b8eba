import { groupBy } from "../../../algorithms/collections.ts";
import { listed } from "../../../text/words.ts";
import type { Draft } from "../../rule.ts";
import { describeRoute } from "./chains.ts";
import { lineage } from "./names.ts";
import type { ContractOf, Scope } from "./scope.ts";

/** Only the allowed importers, and its own modules, may import a protected module directly. */
export function* checkProtected(scope: Scope, contract: ContractOf<"protected">): Iterable<Draft> {
  const { as_packages: asPackages = true, allowed_importers: importers } = contract;
  const guarded = new Set(scope.resolve("protected_modules", contract.protected_modules));
  const allowed = new Set(scope.resolve("allowed_importers", importers));
  const groupsOf = (name: string) => asPackages ? lineage(name) : [name];
  const why = `, which ${importers.length > 0 ? `only ${listed(importers)}` : "no other module"} may import`;
  for (const source of scope.graph.outgoing.keys()) {
    const own = groupsOf(source);
    if (own.some((group) => allowed.has(group))) continue;
    const intrusions = scope.hopsFrom(source).flatMap((hop) =>
      groupsOf(hop.to).filter((group) => guarded.has(group) && !own.includes(group))
        .map((target) => ({ target, hop }))
    );
    for (const [target, found] of groupBy(intrusions, ({ target }) => target)) {
      const ends = found.map(({ hop }) => hop);
      yield describeRoute(scope, source, { target, chain: [ends[0]], ends }, why);
    }
  }
}
