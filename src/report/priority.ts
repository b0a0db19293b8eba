import type { Model } from "../model/model.ts";
import type { Judgement } from "../rules/run.ts";
import { WEIGHTS } from "./score.ts";

/** Churn counts for the most: a fault costs only when its code is worked on. */
const CHURN_EXPONENT = 0.75;

/** Gives each finding its priority, from its severity, its file's churn, and how many modules import that file. */
export function prioritiser({ modules, history }: Model): (judgement: Judgement) => number {
  const dependents = new Int32Array(modules.length);
  const lastImporter = new Int32Array(modules.length).fill(-1);
  for (const { id, imports } of modules) {
    for (const { to } of imports) {
      if (!to || lastImporter[to.id] === id) continue;
      lastImporter[to.id] = id;
      dependents[to.id]++;
    }
  }
  return ({ severity, at: { module } }) => {
    const churn = (1 + (history?.churn.get(module) ?? 0)) ** CHURN_EXPONENT;
    return Math.round(10 * WEIGHTS[severity] * churn * (1 + Math.log10(1 + dependents[module.id]) / 2)) / 10;
  };
}
