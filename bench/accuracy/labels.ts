import { existsSync } from "node:fs";
import { join } from "node:path";
import { UsageError } from "../../mod.ts";
import { type Drawn, TIERS } from "./draw.ts";

/** The first line of a file of labels. */
export const HEADER = "corpus\tpath\tline\tsymbol\ttier\tverdict";

/** Whether a finding is true, and an instance of its smell. */
export type Verdict = "right" | "wrong";

/** A label's line, up to its verdict. */
export function placeOf({ corpus, tier, finding }: Drawn): string {
  return [corpus, finding.path, finding.line, finding.symbol, tier].join("\t");
}

/** A rule's verdicts, by {@linkcode placeOf}. */
export async function readLabels(folder: string, rule: string): Promise<Map<string, Verdict>> {
  const path = join(folder, `${rule}.tsv`);
  const labels = new Map<string, Verdict>();
  if (!existsSync(path)) return labels;

  for (const [index, line] of (await Deno.readTextFile(path)).split(/\r?\n/).entries()) {
    if (line === "" || line === HEADER) continue;
    const failure = (cause: string) =>
      new UsageError(`Cannot read the label at ${path}:${index + 1}: ${cause}`);
    const { place, verdict } = parseLabel(line, failure);
    if ((labels.get(place) ?? verdict) !== verdict) throw failure("an earlier line has the opposite verdict");
    labels.set(place, verdict);
  }
  return labels;
}

function parseLabel(line: string, failure: (cause: string) => Error): { place: string; verdict: Verdict } {
  const cells = line.split("\t");
  if (cells.length !== 6) throw failure(`it has ${cells.length} tab-separated columns, not 6`);
  const [tier, verdict] = cells.slice(4);
  if (!TIERS.some((known) => known === tier)) throw failure(`the tier is "${tier}", not shown or info`);
  if (verdict !== "right" && verdict !== "wrong") {
    throw failure(`the verdict is "${verdict}", not right or wrong`);
  }
  return { place: cells.slice(0, 5).join("\t"), verdict };
}
