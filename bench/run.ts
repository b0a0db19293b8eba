/**
 * Measures the scan against the floor on real code bases, and exits 1 when a budget is missed.
 *
 * Usage: `deno task bench [CORPUS...] [--runs N] [--workers N]`
 *
 * @module
 */
import { basename } from "node:path";
import { budgets, MILLION } from "./budgets.ts";
import { corpusPath, cpythonPath, tenMillionPath } from "./corpora.ts";
import { measure } from "./measure.ts";
import { readArguments } from "./options.ts";
import { printHardware, printResults } from "./print.ts";
import { Results } from "./results.ts";
import { cold, floor, isWarm, SCENARIOS, type Trial, trialName } from "./scenarios.ts";
import { Workspace } from "./workspace.ts";

const FOLDERS = {
  homeassistant: () => corpusPath("homeassistant"),
  cpython: cpythonPath,
  django: () => corpusPath("django"),
  sympy: () => corpusPath("sympy"),
  "ten-million": tenMillionPath,
};
type Corpus = keyof typeof FOLDERS;

/** So short a trial is noisy, and is run this many times a round. */
const ONE_FILE_RUNS = 7;

/** Takes the trials in turn within each round, so that a change in the machine's load falls on all alike. */
async function runTrials(
  folder: string,
  { trials, runs }: { trials: Trial[]; runs: number },
): Promise<Results> {
  using workspace = new Workspace(folder);
  const run = async ({ scenario, workers }: Trial) =>
    measure(await SCENARIOS[scenario].prepare(workspace, workers));

  // Deno fetches and transpiles each program's modules, and a first scan fills the cache.
  for (const scenario of ["one-file floor", "one-file scan"] as const) await run({ scenario, workers: 1 });
  const warm = trials.find(isWarm);
  if (warm) await workspace.makeClone().then(() => run(warm));

  const short = trials.filter(({ scenario }) => scenario.startsWith("one-file"));
  const round = [...trials, ...Array.from({ length: ONE_FILE_RUNS - 1 }, () => short).flat()];
  const results = new Results();
  for (let done = 0; done < runs; done++) for (const trial of round) results.add(trial, await run(trial));
  return results;
}

const measured = new Map<string, Results>();

/** Measures one corpus, prints its figures and returns the number of budgets missed. */
async function benchmark(
  corpus: Corpus,
  { runs, workers }: { runs: number; workers: number },
): Promise<number> {
  const applicable = budgets(corpus, workers);
  const needed = [floor(workers), cold(workers), ...applicable.flatMap((budget) => budget.needs)];
  const order = Object.keys(SCENARIOS);
  const trials = [...new Map(needed.map((trial) => [trialName(trial), trial])).values()]
    .sort((a, b) => order.indexOf(a.scenario) - order.indexOf(b.scenario));

  const folder = await FOLDERS[corpus]();
  console.log(`\n${basename(folder)}, ${runs} ${runs === 1 ? "run" : "runs"}`);
  const results = await runTrials(folder, { trials, runs });
  measured.set(corpus, results);
  printResults(results, { trials, workers });

  let missed = 0;
  for (const budget of applicable) {
    const { met, actual } = budget.check(results, measured);
    console.log(`  ${met ? "ok    " : "MISSED"}  ${budget.name}: ${actual}`);
    if (!met) missed++;
  }
  return missed;
}

const corpora = Object.keys(FOLDERS) as Corpus[];
const { names, counts } = readArguments(Deno.args, {
  usage: "deno task bench [CORPUS...] [--runs N] [--workers N]",
  choices: corpora,
  names: [...corpora],
  counts: { runs: 3, workers: navigator.hardwareConcurrency },
});
if (names.includes("ten-million")) names.push(MILLION);
printHardware();
let missed = 0;
for (const corpus of corpora) if (names.includes(corpus)) missed += await benchmark(corpus, counts);
console.log(missed === 0 ? "\nEvery budget checked was met." : `\nBudgets missed: ${missed}.`);
Deno.exit(missed === 0 ? 0 : 1);
