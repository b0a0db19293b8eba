import { UsageError } from "../errors.ts";
import { suggestion } from "../text/words.ts";
import type { Rule } from "./rule.ts";

const canonical = (name: string): string => name.trim().toLowerCase().replaceAll("_", "-");

/** Looks rules up by id, alias or group, in any case and with `_` for `-`. */
export class Catalogue {
  readonly #rules = new Map<string, Rule>();
  readonly #groups = new Map<string, Rule[]>();

  constructor(readonly rules: Rule[]) {
    for (const rule of rules) {
      for (const name of [rule.id, ...rule.aliases ?? []].map(canonical)) {
        if (this.#rules.has(name)) {
          throw new UsageError(`Two rules are named "${name}". Give yours another name.`);
        }
        this.#rules.set(name, rule);
      }
      for (const group of [canonical(rule.group), "all"]) {
        this.#groups.set(group, [...this.#groups.get(group) ?? [], rule]);
      }
    }
  }

  /** The rule with this id or alias. */
  find(name: string): Rule | undefined {
    return this.#rules.get(canonical(name));
  }

  /** The rules that a rule's or a group's name stands for; none if it is unknown. */
  expand(name: string): Rule[] {
    const rule = this.find(name);
    return rule ? [rule] : this.#groups.get(canonical(name)) ?? [];
  }

  /** The rules that the names stand for. `where` says, for the error, where they were written. */
  resolve(names: string[], where: string): Set<Rule> {
    return new Set(names.flatMap((name) => {
      const rules = this.expand(name);
      if (rules.length === 0) throw new UsageError(`${where}: ${this.unknown(name)}`);
      return rules;
    }));
  }

  /** Says that a name is unknown, and what to write instead. */
  unknown(name: string): string {
    const hint = suggestion(canonical(name), [...this.#rules.keys(), ...this.#groups.keys()]);
    return `There is no rule "${name}".${hint || " `plumbline rules` lists them."}`;
  }
}
