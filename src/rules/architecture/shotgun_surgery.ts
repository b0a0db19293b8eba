import { distinct, groupBy, maxBy } from "../../algorithms/collections.ts";
import { communities } from "../../algorithms/communities.ts";
import type { Module, Package } from "../../model/types.ts";
import { count, listed } from "../../text/words.ts";
import { defineRule, type Draft } from "../rule.ts";
import { topPackages } from "./areas.ts";
import { changingGroups } from "./changing_groups.ts";
import { dependencies, type Dependency, runtimeImports } from "./dependencies.ts";

type Link = Dependency<Module>;

export const shotgunSurgery = defineRule({
  id: "shotgun-surgery",
  group: "architecture",
  severity: "warning",
  summary:
    "A cluster of modules that mostly import each other, spread over several top-level packages, none of " +
    "which holds more than half of it, with imports both ways between some of them. With history, also files across that many packages that keep " +
    "changing together.",
  reason:
    "The cluster is one feature without a home. Each change to it means edits in several packages, and it is " +
    "easy to miss one.",
  exempt:
    "Utilities that everyone imports, a one-way slice through layers, and clusters so large that they are " +
    "subsystems.",
  example: {
    bad: {
      "alerts/sms.py": "from people.contact import Contact\nfrom rota.shift import Shift\n",
      "people/contact.py": "class Contact: ...\n",
      "people/hiring.py": "import alerts.sms\n",
      "rota/shift.py": "class Shift: ...\n",
    },
    fixed: {
      "oncall/sms.py": "from oncall.contact import Contact\nfrom oncall.shift import Shift\n",
      "oncall/contact.py": "class Contact: ...\n",
      "oncall/shift.py": "class Shift: ...\n",
      "people/hiring.py": "import oncall.sms\n",
    },
  },
  options: {
    min_packages: { default: 3, description: "The fewest top-level packages that a cluster must span." },
    max_modules: { default: 25, description: "A larger cluster is a subsystem, not a feature." },
  },
  *check({ model, modules, options }) {
    const tops = topPackages(modules);
    if (model.history) yield* changingGroups(model.history, tops, options().min_packages);
    const all = dependencies(runtimeImports(modules), ({ module, to }) => {
      return module !== to && tops.has(module) && tops.has(to!) ? [module, to!] : undefined;
    });
    const links = withoutHubs(all, tops);
    if (mutualPairs(links, tops).length === 0) return;
    const outgoing = groupBy(links, (link) => link.from);

    for (const members of communities(links.map(({ from, to }) => [from, to, 1]))) {
      const { min_packages, max_modules } = options(members[0]);
      const spread = groupBy(members, (module) => tops.get(module)!);
      const largest = maxBy(spread.values(), (group) => group.length)!;
      if (members.length > max_modules || spread.size < min_packages || largest.length * 2 > members.length) {
        continue;
      }
      const inside = members.flatMap((module) => outgoing.get(module) ?? []).filter((link) =>
        members.includes(link.to)
      );
      const mutual = mutualPairs(inside, tops);
      if (mutual.length > 0) yield describe(spread, inside, mutual);
    }
  },
});

/** Drops the modules that much of the project imports, or that import much of it: they join everything. */
function withoutHubs(links: Link[], tops: Map<Module, Package>): Link[] {
  const most = Math.max(8, Math.sqrt(tops.size));
  const packageCount = new Set(tops.values()).size;
  const hubs = new Set<Module>();
  for (const [near, far] of [["to", "from"], ["from", "to"]] as const) {
    for (const [module, own] of groupBy(links, (link) => link[near])) {
      if (own.length < 5) continue;
      const reach = new Set(own.map((link) => tops.get(link[far]))).size;
      if ((own.length > most && reach > 2) || reach >= Math.max(5, packageCount * 0.6)) hubs.add(module);
    }
  }
  return links.filter(({ from, to }) => !hubs.has(from) && !hubs.has(to));
}

/** The pairs of packages with links both ways. */
function mutualPairs(links: Link[], tops: Map<Module, Package>): [Package, Package][] {
  const reached = new Map<Package, Set<Package>>();
  const pairs: [Package, Package][] = [];
  for (const link of links) {
    const [from, to] = [tops.get(link.from)!, tops.get(link.to)!];
    const targets = reached.get(from) ?? reached.set(from, new Set()).get(from)!;
    if (from === to || targets.has(to)) continue;
    targets.add(to);
    if (reached.get(to)?.has(from)) pairs.push([to, from]);
  }
  return pairs;
}

function describe(spread: Map<Package, Module[]>, links: Link[], mutual: [Package, Package][]): Draft {
  const members = [...spread.values()].flat();
  const degree = (module: Module) => links.filter(({ from, to }) => from === module || to === module).length;
  const centre = maxBy(members, degree)!;
  const [home, atHome] = [...spread].find(([, group]) => group.includes(centre))!;
  const neighbours = distinct(
    links.flatMap(({ from, to }) => from === centre ? [to] : to === centre ? [from] : []),
  );
  const strays = neighbours.filter((module) => !atHome.includes(module));
  const toMove = strays.length > 0 ? strays : members.filter((module) => !atHome.includes(module));
  const anchor = links.find((link) => link.from === centre)?.imports[0];
  return {
    at: anchor ?? { module: centre, line: 1, column: 1 },
    message:
      `${count(members.length, "module")} that belong together are spread over ${spread.size} packages ` +
      `(${listed([...spread.keys()].map(({ name }) => name))}), with imports both ways between ` +
      `${mutual[0][0].name} and ${mutual[0][1].name}.`,
    fix:
      `give them one home: move ${
        listed(toMove.map(({ name }) => name), 4)
      } beside ${centre.name} in ${home.name}, ` +
      "or all into a new package.",
    evidence: {
      modules: members.map((module) => module.path),
      packages: Object.fromEntries(
        [...spread].map(([top, group]) => [top.name, group.map(({ path }) => path)]),
      ),
      imports: links.map(({ from, to }) => [from.path, to.path]),
    },
    related: [...spread].flatMap(([top, group]) =>
      group.filter((module) => module !== centre).map((module) => {
        return { at: { module, line: 1, column: 1 }, note: `part of the cluster, in ${top.name}` };
      })
    ),
    parts: members.map((module) => [module]),
  };
}
