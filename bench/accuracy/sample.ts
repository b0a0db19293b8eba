import { join } from "node:path";
import { findRule } from "../../mod.ts";
import { draw, type Drawn, TIERS } from "./draw.ts";
import { HEADER, placeOf, readLabels } from "./labels.ts";
import type { Options } from "./options.ts";
import { loadReports } from "./reports.ts";

const EXCERPT_LINES = 25;
const RELATED_PLACES = 12;

async function printFinding({ folder, finding }: Drawn): Promise<void> {
  const { path, line, endLine, related } = finding;
  console.log(`  ${finding.severity}: ${finding.message}\n  fix: ${finding.fix}`);
  for (const place of related.slice(0, RELATED_PLACES)) {
    console.log(`  related: ${place.path}:${place.line} ${place.note}`);
  }
  if (related.length > RELATED_PLACES) console.log(`  related: ${related.length - RELATED_PLACES} more`);

  // A finding of one line says nothing of where its subject ends.
  const last = Math.min(line + EXCERPT_LINES - 1, endLine > line ? endLine : Infinity);
  const source = (await Deno.readTextFile(join(folder, path))).split(/\r?\n/);
  for (const [offset, text] of source.slice(line - 1, last).entries()) {
    console.log(`${String(line + offset).padStart(7)} | ${text}`);
  }
  console.log();
}

/** Prints each rule's sample for judging. A label's line ends in its verdict, or `?` if it has none yet. */
export async function printSamples({ suite, rules, reports, seed, size }: Options): Promise<void> {
  const ids = rules.map((name) => findRule(name).id);
  const scans = await loadReports(suite, { reports });
  for (const rule of ids) {
    const labels = await readLabels(suite.labels, rule);
    for (const tier of TIERS) {
      const { total, sample } = draw(scans, { rule, tier, seed, size });
      console.log(`## ${rule}, ${tier}: ${sample.length} of ${total}, seed ${seed}\n`);
      if (sample.length > 0) console.log(`${HEADER}\n`);
      for (const drawn of sample) {
        const place = placeOf(drawn);
        console.log(`${place}\t${labels.get(place) ?? "?"}`);
        await printFinding(drawn);
      }
    }
  }
}
