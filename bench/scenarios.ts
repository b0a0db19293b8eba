import { type Command, denoCommand } from "./subprocess.ts";

const FULL_REPORT = ["--format", "json", "--severity", "info", "--fail-on", "never", "--timings"];

/** The processes that can be measured, each as its command for a folder and a number of workers. */
export const SCENARIOS = {
  floor: (folder, workers) => denoCommand("bench/floor.ts", [folder, `${workers}`]),
  cold: (folder, workers) =>
    denoCommand("cli.ts", ["scan", folder, ...FULL_REPORT, "--no-cache", "--workers", `${workers}`]),
} satisfies Record<string, (folder: string, workers: number) => Command>;

/** A scenario on a number of workers. */
export interface Trial {
  scenario: keyof typeof SCENARIOS;
  workers: number;
}

/** The bare parse that speed budgets are multiples of. */
export function floor(workers: number): Trial {
  return { scenario: "floor", workers };
}

/** A scan with no cache. */
export function cold(workers: number): Trial {
  return { scenario: "cold", workers };
}

/** A trial's label, which also identifies it. */
export function trialName({ scenario, workers }: Trial): string {
  return `${scenario}, ${workers} ${workers === 1 ? "worker" : "workers"}`;
}
