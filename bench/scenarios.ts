import { SCRIPTS_GLOB } from "./corpora.ts";
import { type Command, denoCommand } from "./subprocess.ts";
import type { Workspace } from "./workspace.ts";

/** Every rule and severity, on the files that the floor parses. */
const FULL_REPORT = [
  "--format=json",
  "--severity=info",
  "--fail-on=never",
  `--exclude=${SCRIPTS_GLOB}`,
];

/** A process that can be measured. */
interface Scenario {
  /** Whether it scans the clone, with a cache that an earlier scan has filled. */
  warm?: boolean;
  /** Does what must not be timed, and gives the command. */
  prepare(workspace: Workspace, workers: number): Command | Promise<Command>;
}

function scan(folder: string, cache: string, workers: number, flags: string[]): Command {
  return denoCommand("cli.ts", ["scan", folder, "--cache-dir", cache, `--workers=${workers}`, ...flags]);
}

function afterEdit(flags: string[], { unseenBase = false } = {}): Scenario {
  return {
    warm: true,
    async prepare(workspace, workers) {
      if (unseenBase) {
        await workspace.edit();
        await workspace.git("commit", "--quiet", "--no-verify", "--message=Edit");
      }
      await workspace.edit();
      return scan(workspace.clone, workspace.cache, workers, [...FULL_REPORT, ...flags]);
    },
  };
}

/** In the order in which a round runs them. */
export const SCENARIOS = {
  floor: { prepare: ({ corpus }, workers) => denoCommand("bench/floor.ts", [corpus, `${workers}`]) },
  cold: {
    prepare: (workspace, workers) =>
      scan(workspace.corpus, workspace.emptyCache(), workers, [...FULL_REPORT, "--timings"]),
  },
  rescan: afterEdit([]),
  "--base, not seen": afterEdit(["--base=HEAD"], { unseenBase: true }),
  "--base": afterEdit(["--base=HEAD"]),
  "--staged": afterEdit(["--staged"]),
  "one-file floor": { prepare: (workspace) => denoCommand("bench/floor.ts", [workspace.oneFile(), "1"]) },
  "one-file scan": {
    prepare: (workspace) => scan(workspace.oneFile(), workspace.emptyCache(), 1, ["--fail-on=never"]),
  },
} satisfies Record<string, Scenario>;

/** A scenario on a number of workers. */
export interface Trial {
  scenario: keyof typeof SCENARIOS;
  workers: number;
}

/** The bare parse that speed budgets are multiples of. */
export function floor(workers: number): Trial {
  return { scenario: "floor", workers };
}

/** A scan that finds the cache empty, and fills it. */
export function cold(workers: number): Trial {
  return { scenario: "cold", workers };
}

/** The floor of the same files on the same number of workers. */
export function floorOf({ scenario, workers }: Trial): Trial {
  return scenario.startsWith("one-file") ? { scenario: "one-file floor", workers } : floor(workers);
}

export function isWarm({ scenario }: Trial): boolean {
  return "warm" in SCENARIOS[scenario];
}

/** A trial's label, which also identifies it. */
export function trialName({ scenario, workers }: Trial): string {
  return `${scenario}, ${workers} ${workers === 1 ? "worker" : "workers"}`;
}
