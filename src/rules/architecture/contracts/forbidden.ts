import type { Draft } from "../../rule.ts";
import { describeRoute, routesFrom } from "./chains.ts";
import { dotted, isWithin, lineage } from "./names.ts";
import type { ContractOf, Scope } from "./scope.ts";

/** Some modules must not import others. Where one of a pair holds the other, the inner is no part of the outer. */
export function* checkForbidden(scope: Scope, contract: ContractOf<"forbidden">): Iterable<Draft> {
  const { graph } = scope;
  const { as_packages: asPackages = true, allow_indirect_imports: directOnly = false } = contract;
  // A library that nothing imports is what the contract asks for, not a slip.
  const isUnusedLibrary = (name: string) => /^(?:@[^/*]+\/)?[^./*]+$/.test(name) && !graph.has(dotted(name));
  const sources = scope.resolve("source_modules", contract.source_modules);
  const targets = new Set(
    scope.resolve("forbidden_modules", contract.forbidden_modules.filter((name) => !isUnusedLibrary(name))),
  );
  const passes = () => !directOnly;
  for (const source of sources) {
    const members = asPackages ? graph.family(source) : [source];
    const routes = routesFrom(scope, new Set(members), {
      targetsOf: (name) => (asPackages ? lineage(name) : [name]).filter((outer) => targets.has(outer)),
      passes,
    });
    for (const inner of members.filter((name) => name !== source && targets.has(name))) {
      const rest = new Set(members.filter((name) => !isWithin(name, inner)));
      const targetsOf = (name: string) => isWithin(name, inner) ? [inner] : [];
      routes.push(...routesFrom(scope, rest, { targetsOf, passes }));
    }
    for (const route of routes) yield describeRoute(scope, source, route);
  }
}
