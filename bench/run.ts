/**
 * Measures the scan against the floor on real code bases, and exits 1 when a budget is missed.
 *
 * Usage: `deno task bench [CORPUS...] [--runs N] [--workers N]`
 *
 * @module
 */
import { budgets } from "./budgets.ts";
import { CORPORA, type CorpusName, corpusPath } from "./corpora.ts";
import { measure } from "./measure.ts";
import { readArguments } from "./options.ts";
import { printHardware, printResults } from "./print.ts";
import { Results } from "./results.ts";
import { cold, floor, SCENARIOS, type Trial, trialName } from "./scenarios.ts";
import { projectPath, runCommand } from "./subprocess.ts";

/** Lets Deno fetch and transpile each program's modules before anything is timed. */
async function warmUp(): Promise<void> {
  for (const command of Object.values(SCENARIOS)) await runCommand(command(projectPath("fixtures/shop"), 1));
}

/** Takes the trials in turn within each round, so that a change in the machine's load falls on all alike. */
async function runTrials(folder: string, options: { trials: Trial[]; runs: number }): Promise<Results> {
  const results = new Results();
  for (let round = 0; round < options.runs; round++) {
    for (const trial of options.trials) {
      results.add(trial, await measure(SCENARIOS[trial.scenario](folder, trial.workers)));
    }
  }
  return results;
}

/** Measures one corpus, prints its figures and returns the number of budgets missed. */
async function benchmark(
  corpus: CorpusName,
  { runs, workers }: { runs: number; workers: number },
): Promise<number> {
  const applicable = budgets(workers).filter((budget) => (budget.corpus ?? corpus) === corpus);
  const needed = [floor(workers), cold(workers), ...applicable.flatMap((budget) => budget.needs)];
  const trials = [...new Map(needed.map((trial) => [trialName(trial), trial])).values()];

  console.log(`\n${corpus} ${CORPORA[corpus]}, ${runs} ${runs === 1 ? "run" : "runs"}`);
  const results = await runTrials(await corpusPath(corpus), { trials, runs });
  printResults(results, { trials, workers });

  let missed = 0;
  for (const budget of applicable) {
    const { met, actual } = budget.check(results);
    console.log(`  ${met ? "ok    " : "MISSED"}  ${budget.name}: ${actual}`);
    if (!met) missed++;
  }
  return missed;
}

const { names, counts } = readArguments(Deno.args, {
  usage: "deno task bench [CORPUS...] [--runs N] [--workers N]",
  choices: Object.keys(CORPORA) as CorpusName[],
  names: ["homeassistant", "django", "sympy"],
  counts: { runs: 3, workers: navigator.hardwareConcurrency },
});
printHardware();
await warmUp();
let missed = 0;
for (const corpus of names) missed += await benchmark(corpus, counts);
console.log(missed === 0 ? "\nEvery budget checked was met." : `\nBudgets missed: ${missed}.`);
Deno.exit(missed === 0 ? 0 : 1);
