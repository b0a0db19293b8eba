import type { SuppressionFact } from "../facts/facts.ts";
import type { Module, Site } from "../model/types.ts";
import type { IdleSuppression, Rule } from "./rule.ts";
import type { Catalogue } from "./selection.ts";

/** Applies ignore comments, and remembers which of their names have silenced something. */
export class Suppressions {
  readonly #used = new Map<SuppressionFact, Set<string>>();
  readonly #extents = new Map<Module, Map<number, number>>();

  constructor(private readonly catalogue: Catalogue) {}

  /** Whether a comment silences a rule at a place: on its line, on a definition around it, or for its file. */
  silence(rule: Rule, { module, line }: Site): boolean {
    let silenced = false;
    for (const comment of module.suppressions) {
      if (!comment.wholeFile && (line < comment.line || line > this.#lastLine(module, comment.line))) {
        continue;
      }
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

  /** The last line of the class or function that begins on a line; else that line. */
  #lastLine(module: Module, line: number): number {
    if (!this.#extents.has(module)) {
      this.#extents.set(
        module,
        new Map([...module.functions, ...module.classes].map(({ line, endLine }) => [line, endLine])),
      );
    }
    return this.#extents.get(module)!.get(line) ?? line;
  }
}
