import { cpus, totalmem } from "node:os";
import type { Results } from "./results.ts";
import { cold, floor, floorOf, type Trial, trialName } from "./scenarios.ts";

function whole(value: number): string {
  return Math.round(value).toLocaleString("en-US");
}

export function printRow(label: string, cells: readonly string[]): void {
  console.log(`  ${label.padEnd(36)}${cells.map((cell) => cell.padStart(14)).join("")}`);
}

/** Prints what the figures were measured on. */
export function printHardware(): void {
  const processor = cpus()[0]?.model.trim() || "unknown processor";
  const memory = `${(totalmem() / 2 ** 30).toFixed(1)} GiB`;
  const system = `${Deno.build.os} ${Deno.build.arch}`;
  console.log(
    `${processor}, ${navigator.hardwareConcurrency} cores, ${memory}, ${system}, Deno ${Deno.version.deno}`,
  );
}

/** Prints a corpus's size, a row for each trial, and the main scan's time by stage. */
export function printResults(results: Results, options: { trials: readonly Trial[]; workers: number }): void {
  const { trials, workers } = options;
  const { files, lines } = results.report(cold(workers)).summary;
  const floorFiles = Number(results.samples(floor(workers))[0].stdout);
  console.log(`  ${whole(lines)} lines in ${whole(files)} files (the floor parsed ${whole(floorFiles)})\n`);

  printRow("", ["median", "range", "lines/s", "x floor", "peak"]);
  for (const trial of trials) {
    const times = results.samples(trial).map((sample) => sample.seconds);
    const base = floorOf(trial);
    const hasFloor = trials.some((other) => trialName(other) === trialName(base));
    printRow(trialName(trial), [
      `${results.seconds(trial).toFixed(2)} s`,
      `${Math.min(...times).toFixed(2)}-${Math.max(...times).toFixed(2)}`,
      whole(lines / results.seconds(trial)),
      hasFloor ? results.ratio(trial, base).toFixed(2) : "-",
      `${whole(results.peakBytes(trial) / 1e6)} MB`,
    ]);
  }

  console.log(`\n  By stage (${trialName(cold(workers))})`);
  const stages = results.stages(cold(workers));
  const rules = stages.filter(([name]) => name.startsWith("rule:")).sort(([, a], [, b]) => b - a);
  for (
    const [name, milliseconds] of stages.filter((stage) => !rules.includes(stage)).concat(rules.slice(0, 5))
  ) {
    printRow(`  ${name}`, [`${whole(milliseconds)} ms`]);
  }
  printPrediction(results, workers);
}

/** Amdahl's law, with extraction as the only part that more cores shorten. */
function printPrediction(results: Results, workers: number): void {
  const total = results.seconds(cold(workers));
  const parallel = new Map(results.stages(cold(workers))).get("extract")! / 1000;
  const predicted = [8, 32].map((cores) =>
    `${(total - parallel + parallel * workers / cores).toFixed(1)} s on ${cores}`
  );
  console.log(
    `\n  Serial: ${whole(100 - 100 * parallel / total)}%. At best, that predicts ${
      predicted.join(" and ")
    } cores.\n`,
  );
}
