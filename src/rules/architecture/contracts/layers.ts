import type { Draft } from "../../rule.ts";
import { crossings } from "./chains.ts";
import { dotted } from "./names.ts";
import type { ContractOf, Scope } from "./scope.ts";

interface Member {
  name: string;
  optional: boolean;
  /** Its line in `layers`: 0 is the highest. */
  level: number;
  /** Whether the others of its line are closed to it. */
  independent: boolean;
}

function membersOf(line: string, level: number): Member[] {
  return line.split(/[|:]/).map((word) => word.trim()).map((word) => {
    const optional = word.startsWith("(") && word.endsWith(")");
    return { name: optional ? word.slice(1, -1) : word, optional, level, independent: line.includes("|") };
  });
}

/** No layer may import a higher one, in each container by itself. */
export function* checkLayers(scope: Scope, contract: ContractOf<"layers">): Iterable<Draft> {
  const { layers, containers = [], exhaustive, exhaustive_ignores: spared = [] } = contract;
  const members = layers.flatMap(membersOf);
  for (const line of layers.filter((line) => line.includes("|") && line.includes(":"))) {
    scope.tell(`the layer "${line}" mixes | and :, and is read as if all were |. Use one of them.`);
  }
  if (exhaustive && containers.length === 0) {
    scope.tell("exhaustive does nothing without containers. Name the package that holds the layers there.");
  }
  for (const container of containers.length > 0 ? scope.resolve("containers", containers) : [""]) {
    const inside = (name: string) => container ? `${container}.${name}` : name;
    const placed = placeMembers(scope, members, inside);
    yield* crossings(scope, [...placed.keys()], (from, to) => {
      const [{ level, independent }, other] = [placed.get(from)!, placed.get(to)!];
      if (other.level < level) return ", a higher layer";
      return other.level === level && independent ? ", an independent sibling" : undefined;
    });
    if (exhaustive && container) {
      yield* undeclared(scope, container, new Set([...placed.keys(), ...spared.map(inside).map(dotted)]));
    }
  }
}

/** The member that each module of a container stands for. `inside` gives a name in full. */
function placeMembers(
  scope: Scope,
  members: Member[],
  inside: (name: string) => string,
): Map<string, Member> {
  const placed = new Map<string, Member>();
  for (const member of members) {
    const pattern = inside(member.name);
    const names = member.optional
      ? scope.graph.matching(dotted(pattern))
      : scope.resolve("layers", [pattern]);
    for (const name of names) {
      if (placed.has(name)) scope.tell(`${scope.graph.spelled(name)} is in layers twice. Remove one.`);
      else placed.set(name, member);
    }
  }
  return placed;
}

function* undeclared(scope: Scope, container: string, declared: Set<string>): Iterable<Draft> {
  const { graph } = scope;
  for (const child of graph.childrenOf(container)) {
    const module = declared.has(child) ? undefined : graph.moduleAt(child);
    if (!module) continue;
    const name = graph.spelled(child);
    yield scope.finding([name], {
      at: { module, line: 1, column: 1 },
      message: `${name} is in no layer, and every child of ${graph.spelled(container)} must be in one.`,
      fix: `add "${name.slice(container.length + 1)}" to \`layers\` or to \`exhaustive_ignores\`.`,
      evidence: { module: name },
    });
  }
}
