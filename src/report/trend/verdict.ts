import { count, grouped } from "../../text/words.ts";
import { SEVERITIES } from "../severity.ts";
import type { TrendPoint, TrendReport } from "../types.ts";

/** A commit's id, as short as git prints it. */
export function shortId({ commit }: TrendPoint): string {
  return commit.slice(0, 7);
}

/** The sentences that sum a trend up. `name` spells a commit in the format at hand. */
export function verdict({ commits, worst }: TrendReport, name: (point: TrendPoint) => string): string[] {
  if (commits.length < 2) return ["A trend needs two commits or more."];
  const [from, to] = [commits[0], commits.at(-1)!].map(({ score }) => score.toFixed(1));
  const course = from === to ? `starts and ends at ${to}` : `went from ${from} to ${to}`;
  const score = `Over ${count(commits.length, "commit")}, the score ${course}.`;
  if (!worst) return [score, "No commit made things worse."];
  const added = SEVERITIES.filter((severity) => worst[severity] !== 0).map((severity) =>
    `${worst[severity] > 0 ? "+" : "-"}${grouped(Math.abs(worst[severity]))} ${severity}`
  );
  const culprit = commits.find(({ commit }) => commit === worst.commit)!;
  return [score, `Worst commit (${added.join(", ")}): ${name(culprit)}`];
}
