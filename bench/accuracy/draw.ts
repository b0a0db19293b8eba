import type { Finding } from "../../mod.ts";
import type { Scanned } from "./reports.ts";
import { seededOrder } from "./seed.ts";

/** What a default scan shows, and the rest. */
export const TIERS = ["shown", "info"] as const;

/** Findings that are held to one precision target. */
export type Tier = typeof TIERS[number];

/** A sampled finding. */
export interface Drawn {
  corpus: string;
  folder: string;
  tier: Tier;
  finding: Finding;
}

/** Which findings to draw, and how many at most. */
export interface DrawOptions {
  rule: string;
  tier: Tier;
  seed: number;
  size: number;
}

function tierOf({ severity }: Finding): Tier {
  return severity === "info" ? "info" : "shown";
}

/** Takes a finding from each corpus in turn, so that the largest does not fill the sample. */
export function draw(scans: readonly Scanned[], options: DrawOptions): { total: number; sample: Drawn[] } {
  const { rule, tier, seed, size } = options;
  // The corpora are shuffled too, or the first ones would always get the remainder.
  const ranked = seededOrder(scans, seed, ({ corpus }) => `${rule}\0${corpus}`).flatMap(
    ({ corpus, folder, report }) => {
      const findings = report.findings.filter((finding) => finding.rule === rule && tierOf(finding) === tier);
      return seededOrder(findings, seed, ({ fingerprint }) => `${corpus}\0${fingerprint}`)
        .map((finding, rank) => ({ rank, drawn: { corpus, folder, tier, finding } }));
    },
  );
  const sample = ranked.sort((a, b) => a.rank - b.rank).slice(0, size).map(({ drawn }) => drawn);
  return { total: ranked.length, sample };
}
