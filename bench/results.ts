import { median, type Sample } from "./measure.ts";
import { type Trial, trialName } from "./scenarios.ts";

/** The part of a scan's JSON that the benchmark reads. */
export interface ScanReport {
  summary: { files: number; lines: number };
  problems: { path: string; line?: number; message: string }[];
}

/** Every sample taken on one corpus, and the figures drawn from them. */
export class Results {
  readonly #samples = new Map<string, [Sample, ...Sample[]]>();

  add(trial: Trial, sample: Sample): void {
    const samples = this.#samples.get(trialName(trial));
    if (samples) samples.push(sample);
    else this.#samples.set(trialName(trial), [sample]);
  }

  samples(trial: Trial): readonly [Sample, ...Sample[]] {
    const samples = this.#samples.get(trialName(trial));
    if (!samples) throw new Error(`Cannot read "${trialName(trial)}": no budget lists it under \`needs\``);
    return samples;
  }

  /** Median wall time. */
  seconds(trial: Trial): number {
    return median(this.samples(trial).map((sample) => sample.seconds));
  }

  /** How many times as long one trial took as another. */
  ratio(trial: Trial, base: Trial): number {
    return this.seconds(trial) / this.seconds(base);
  }

  /** The worst run's peak, since a memory limit has to hold every time. */
  peakBytes(trial: Trial): number {
    return Math.max(...this.samples(trial).map((sample) => sample.peakBytes));
  }

  /** Median milliseconds by stage. */
  stages(trial: Trial): [name: string, milliseconds: number][] {
    const samples = this.samples(trial);
    return [...samples[0].stages.keys()].map((name) => [
      name,
      median(samples.flatMap((sample) => sample.stages.get(name) ?? [])),
    ]);
  }

  report(trial: Trial): ScanReport {
    return JSON.parse(this.samples(trial)[0].stdout);
  }
}
