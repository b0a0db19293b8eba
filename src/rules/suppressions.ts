import { append } from "../algorithms/collections.ts";
import type { SuppressionFact } from "../facts/facts.ts";
import type { Module, Site } from "../model/types.ts";
import type { IdleSuppression, Rule } from "./rule.ts";
import type { Catalogue } from "./selection.ts";

/** Stands for every line. */
const WHOLE_FILE = 0;

/** Applies ignore comments, and remembers which of their names have silenced something. */
export class Suppressions {
  readonly #used = new Map<SuppressionFact, Set<string>>();
  readonly #byLine = new Map<Module, Map<number, SuppressionFact[]>>();

  constructor(private readonly catalogue: Catalogue) {}

  /** Whether a comment silences a rule at a place: on its line, on a definition around it, or for its file. */
  silence(rule: Rule, { module, line }: Site): boolean {
    let silenced = false;
    for (const comment of this.#covering(module, line)) {
      for (const name of comment.rules) {
        if (!this.catalogue.expand(name).includes(rule)) continue;
        this.#used.set(comment, (this.#used.get(comment) ?? new Set()).add(name));
        silenced = true;
      }
    }
    return silenced;
  }

  /** The names that silenced nothing. One whose rule did not run there may be needed by another scan, and is spared. */
  idle(modules: Module[], hasRun: (rule: Rule, module: Module) => boolean): IdleSuppression[] {
    return modules.flatMap((module) =>
      module.suppressions.flatMap((comment): IdleSuppression[] => {
        const at = { module, line: comment.line, column: comment.column };
        if (comment.rules.length === 0) return [{ at, name: "" }];
        return comment.rules.flatMap((name) => {
          const rules = this.catalogue.expand(name);
          if (rules.length === 0) return [{ at, name, unknown: this.catalogue.unknown(name) }];
          return this.#used.get(comment)?.has(name) || !rules.every((rule) => hasRun(rule, module))
            ? []
            : [{ at, name }];
        });
      })
    );
  }

  #covering(module: Module, line: number): SuppressionFact[] {
    if (module.suppressions.length === 0) return [];
    if (!this.#byLine.has(module)) this.#byLine.set(module, commentsByLine(module));
    const byLine = this.#byLine.get(module)!;
    return [...byLine.get(WHOLE_FILE) ?? [], ...byLine.get(line) ?? []];
  }
}

/** The comments that cover each line. One on the first line of a class or function covers all of it. */
function commentsByLine({ suppressions, functions, classes }: Module): Map<number, SuppressionFact[]> {
  const ends = new Map([...functions, ...classes].map(({ line, endLine }) => [line, endLine]));
  const byLine = new Map<number, SuppressionFact[]>();
  for (const comment of suppressions) {
    const first = comment.wholeFile ? WHOLE_FILE : comment.line;
    for (let line = first; line <= (ends.get(first) ?? first); line++) append(byLine, line, comment);
  }
  return byLine;
}
