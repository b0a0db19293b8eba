import type { Results } from "./results.ts";
import { cold, floor, floorOf, type Trial } from "./scenarios.ts";

/** A promise that the benchmark holds the engine to. */
export interface Budget {
  name: string;
  /** The trials that `check` reads. Each is run once a round, however many budgets need it. */
  needs: Trial[];
  /** `earlier` has the results of the corpora that have been measured. */
  check(results: Results, earlier: Map<string, Results>): { met: boolean; actual: string };
}

/** The corpus of a million lines, which must be measured before that of ten. */
export const MILLION = "homeassistant";

function timesTheFloor(name: string, trial: Trial, most: number): Budget {
  return {
    name: `${name} at most ${most}x the floor`,
    needs: [floorOf(trial), trial],
    check(results) {
      const ratio = results.ratio(trial, floorOf(trial));
      return { met: ratio <= most, actual: `${ratio.toFixed(2)}x` };
    },
  };
}

function peakMemory(trials: Trial[], megabytes: number): Budget {
  return {
    name: `peak memory at most ${megabytes} MB`,
    needs: trials,
    check(results) {
      const peak = Math.max(...trials.map((trial) => results.peakBytes(trial))) / 1e6;
      return { met: peak <= megabytes, actual: `${Math.round(peak)} MB` };
    },
  };
}

/** A warm scan that missed the edit would be fast for nothing. */
function seesTheEdit(trials: Trial[]): Budget {
  return {
    name: "every warm scan reports the edit",
    needs: trials,
    check(results) {
      const samples = trials.flatMap((trial) => results.samples(trial));
      const latest = samples.map(({ stdout }) =>
        Math.max(...[...stdout.matchAll(/bench_edit_(\d+)/g)].map(([, n]) => +n))
      );
      const seen = new Set(latest.filter(Number.isFinite)).size;
      return { met: seen === samples.length, actual: `${seen} of ${samples.length}` };
    },
  };
}

function speed(workers: number): Budget[] {
  const [rescan, unseen, base, staged] = (["rescan", "--base, not seen", "--base", "--staged"] as const)
    .map((scenario) => ({ scenario, workers }));
  return [
    timesTheFloor("cold scan", cold(workers), 1.6),
    timesTheFloor("rescan", rescan, 0.35),
    timesTheFloor("--base", base, 0.6),
    timesTheFloor("--staged", staged, 0.6),
    seesTheEdit([rescan, unseen, base, staged]),
    peakMemory([cold(workers), rescan, base, staged], 600),
    timesTheFloor("one-file scan", { scenario: "one-file scan", workers: 1 }, 1.5),
  ];
}

const SPEED_UP: Budget = {
  name: "two workers at least 1.6x as fast as one",
  needs: [floor(1), cold(1), floor(2), cold(2)],
  check(results) {
    const speedUp = results.ratio(cold(1), cold(2));
    const ofFloor = results.ratio(floor(1), floor(2));
    return { met: speedUp >= 1.6, actual: `${speedUp.toFixed(2)}x (the floor: ${ofFloor.toFixed(2)}x)` };
  },
};

const SAME_OUTPUT: Budget = {
  name: "same output for 1, 2 and 8 workers",
  needs: [cold(1), cold(2), cold(8)],
  check(results) {
    const outputs = this.needs.flatMap((trial) => results.samples(trial).map((sample) => sample.stdout));
    const distinct = new Set(outputs).size;
    return { met: distinct === 1, actual: `${distinct} distinct in ${outputs.length} runs` };
  },
};

function noProblems(scan: Trial): Budget {
  return {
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
  };
}

function linear(scan: Trial): Budget {
  return {
    name: "ten million lines in at most 12x the time of one million",
    needs: [scan],
    check(results, earlier) {
      const million = earlier.get(MILLION)!;
      const [lines, fewer] = [results, million].map((each) => each.report(scan).summary.lines);
      const ratio = (results.seconds(scan) / lines * 1e7) / (million.seconds(scan) / fewer * 1e6);
      return { met: lines >= 1e7 && ratio <= 12, actual: `${ratio.toFixed(1)}x` };
    },
  };
}

/** The budgets of a corpus, for a benchmark whose main trials use the given number of workers. */
export function budgets(corpus: string, workers: number): Budget[] {
  const scan = cold(workers);
  if (corpus === MILLION) return [...speed(workers), SPEED_UP, SAME_OUTPUT, noProblems(scan)];
  // CPython's tests hold files that are broken on purpose.
  if (corpus === "cpython") return speed(workers);
  return corpus === "ten-million" ? [linear(scan), peakMemory([scan], 4000)] : [noProblems(scan)];
}
