/** What the check of one contract works with. */
import { distinct } from "../../../algorithms/collections.ts";
import type { Contract } from "../../../config/types.ts";
import { suggestion } from "../../../text/words.ts";
import type { Draft, Key } from "../../rule.ts";
import type { Hop, NameGraph } from "./graph.ts";
import { dotted, lineage, nameMatcher } from "./names.ts";

/** The contracts of one type. */
export type ContractOf<Type> = Extract<Contract, { type: Type }>;

/** The graph, less the imports that a contract ignores, and the words for what is found in it. */
export class Scope {
  /** The entries of `ignore_imports` that match no import. */
  readonly idleIgnores: string[] = [];
  readonly #remaining = new Map<string, Hop[]>();

  constructor(
    readonly contract: Contract,
    readonly graph: NameGraph,
    private readonly notify: (notice: string) => void,
  ) {
    const ignored = new Set<Hop>();
    for (const entry of distinct(contract.ignore_imports ?? [])) {
      const [importer, imported] = entry.split("->").map(dotted);
      const matches = nameMatcher(imported);
      const hops = graph.matching(importer).flatMap((name) => graph.outgoing.get(name) ?? [])
        .filter(({ to }) => matches(to));
      if (hops.length === 0) this.idleIgnores.push(entry);
      for (const hop of hops) ignored.add(hop);
    }
    for (const from of distinct([...ignored].map(({ from }) => from))) {
      this.#remaining.set(from, graph.outgoing.get(from)!.filter((hop) => !ignored.has(hop)));
    }
  }

  /** The imports of a module that count. */
  hopsFrom(name: string): Hop[] {
    return this.#remaining.get(name) ?? this.graph.outgoing.get(name) ?? [];
  }

  /** Every import that counts. */
  hops(): Hop[] {
    return [...this.graph.outgoing.keys()].flatMap((name) => this.hopsFrom(name));
  }

  /** Tells the user of a flaw in the contract. */
  tell(flaw: string): void {
    this.notify(`Contract "${this.contract.name}": ${flaw}`);
  }

  /** The names that an option's patterns match. It tells the user of each that matches none. */
  resolve(option: string, patterns: string[]): string[] {
    return distinct(patterns.flatMap((pattern) => {
      const names = this.graph.matching(dotted(pattern));
      if (names.length === 0) {
        this.tell(`"${pattern}" in ${option} matches no module.${this.#remedy(dotted(pattern))}`);
      }
      return names;
    }));
  }

  #remedy(pattern: string): string {
    const { graph } = this;
    if (pattern.split(".").some((part) => /[^*]\*|\*[^*]/.test(part))) {
      return " A wildcard stands for a whole part of a name.";
    }
    const known = lineage(pattern).find((name) => graph.has(name)) ?? "";
    if (known && !graph.moduleAt(known)) {
      return ` A library counts as a whole: use "${graph.spelled(known)}".`;
    }
    const near = graph.childrenOf(known).map((name) => graph.spelled(name));
    return suggestion(pattern, near) || " Correct it, or remove it.";
  }

  /** A finding of this contract. `key` tells it from the contract's others. */
  finding(key: string[], draft: Omit<Draft, "key">): Draft {
    const { name, type } = this.contract;
    return {
      ...draft,
      message: `Breaks "${name}": ${draft.message}`,
      evidence: { contract: name, type, ...draft.evidence },
      key: [name, ...key],
    };
  }

  /** Offending imports as the parts of a finding. */
  parts(hops: Hop[]): Key[][] {
    return hops.map(({ to, imports: [first] }) => [
      this.contract.name,
      first.module,
      first.to ?? this.graph.spelled(to),
    ]);
  }
}
