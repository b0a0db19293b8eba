import type { CorpusName } from "./corpora.ts";
import type { Results } from "./results.ts";
import { cold, floor, type Trial } from "./scenarios.ts";

/** A promise that the benchmark holds the engine to. */
export interface Budget {
  name: string;
  /** Every corpus when left out. */
  corpus?: CorpusName;
  /** The trials that `check` reads. Each is run once a round, however many budgets need it. */
  needs: Trial[];
  check(results: Results): { met: boolean; actual: string };
}

/** Every budget, for a benchmark whose main trials use the given number of workers. */
export function budgets(workers: number): Budget[] {
  const scan = cold(workers);
  const workerCounts = [cold(1), cold(2), cold(8)];
  return [
    {
      name: "cold scan at most 2.0x the floor",
      corpus: "homeassistant",
      needs: [floor(workers), scan],
      check(results) {
        const ratio = results.ratio(scan, floor(workers));
        return { met: ratio <= 2, actual: `${ratio.toFixed(2)}x` };
      },
    },
    {
      name: "peak memory under 1 GB",
      corpus: "homeassistant",
      needs: [scan],
      check(results) {
        const bytes = results.peakBytes(scan);
        return { met: bytes < 1e9, actual: `${Math.round(bytes / 1e6)} MB` };
      },
    },
    {
      name: "two workers at least 1.6x as fast as one",
      corpus: "homeassistant",
      needs: [floor(1), cold(1), floor(2), cold(2)],
      check(results) {
        const speedUp = results.ratio(cold(1), cold(2));
        const ofFloor = results.ratio(floor(1), floor(2));
        return { met: speedUp >= 1.6, actual: `${speedUp.toFixed(2)}x (the floor: ${ofFloor.toFixed(2)}x)` };
      },
    },
    {
      name: "same output for 1, 2 and 8 workers",
      corpus: "homeassistant",
      needs: workerCounts,
      check(results) {
        const outputs = workerCounts.flatMap((trial) =>
          results.samples(trial).map((sample) => sample.stdout)
        );
        const distinct = new Set(outputs).size;
        return { met: distinct === 1, actual: `${distinct} distinct in ${outputs.length} runs` };
      },
    },
    {
      name: "no file listed as a problem",
      needs: [scan],
      check(results) {
        const { problems } = results.report(scan);
        const first = problems.slice(0, 5).map(({ path, line = 1, message }) => `${path}:${line} ${message}`);
        return {
          met: problems.length === 0,
          actual: [`${problems.length} listed`, ...first].join("\n          "),
        };
      },
    },
  ];
}
