import { draw, type Tier, TIERS } from "./draw.ts";
import { placeOf, readLabels } from "./labels.ts";
import { percent, printTable, type Row } from "./markdown.ts";
import type { Options } from "./options.ts";
import { loadReports, type Scanned } from "./reports.ts";

/** The least precision of each tier, in percent. */
const TARGETS: Record<Tier, number> = { shown: 90, info: 75 };

interface Tally {
  rule: string;
  tier: Tier;
  findings: number;
  sampled: number;
  right: number;
  unlabelled: string[];
}

async function tallyRules(scans: readonly Scanned[], { suite, seed, size }: Options): Promise<Tally[]> {
  const rules = new Set(scans.flatMap(({ report }) => report.findings.map(({ rule }) => rule)));
  const tallies: Tally[] = [];
  for (const rule of [...rules].sort()) {
    const labels = await readLabels(suite.labels, rule);
    for (const tier of TIERS) {
      const { total, sample } = draw(scans, { rule, tier, seed, size });
      if (total === 0) continue;
      const places = sample.map(placeOf);
      tallies.push({
        rule,
        tier,
        findings: total,
        sampled: places.length,
        right: places.filter((place) => labels.get(place) === "right").length,
        unlabelled: places.filter((place) => !labels.has(place)),
      });
    }
  }
  return tallies;
}

function totalOf(tallies: readonly Tally[], tier: Tier): Tally {
  const sum = (key: "findings" | "sampled" | "right") =>
    tallies.reduce((total, tally) => total + (tally.tier === tier ? tally[key] : 0), 0);
  const counts = { findings: sum("findings"), sampled: sum("sampled"), right: sum("right") };
  return { rule: "Total", tier, ...counts, unlabelled: [] };
}

function precisionRow(name: string, { tier, findings, sampled, right }: Tally): Row {
  return [name, tier, findings, sampled, right, percent(right, sampled)];
}

function densityRow({ corpus, report: { summary } }: Scanned): Row {
  const shown = summary.critical + summary.warning;
  return [corpus, summary.lines, shown, (1000 * shown / summary.lines).toFixed(1)];
}

/** Prints each rule's precision and each corpus's density. Returns whether all is labelled and on target. */
export async function printPrecision(options: Options): Promise<boolean> {
  const scans = await loadReports(options.suite, { reports: options.reports });
  const tallies = await tallyRules(scans, options);
  const totals = TIERS.map((tier) => totalOf(tallies, tier));
  printTable(["Rule", "Tier", "Findings", "Sampled", "Right", "Precision"], [
    ...tallies.map((tally) => precisionRow(`\`${tally.rule}\``, tally)),
    ...totals.map((total) => precisionRow(`**${total.rule}**`, total)),
  ]);
  printTable(["Corpus", "Lines", "Warnings and criticals", "For each 1,000 lines"], scans.map(densityRow));

  const failures = [
    ...tallies.flatMap(({ rule, unlabelled }) => unlabelled.map((place) => `No label for ${rule}: ${place}`)),
    ...totals.filter(({ tier, right, sampled }) => 100 * right < TARGETS[tier] * sampled).map((total) =>
      `Precision of ${total.tier} is ${percent(total.right, total.sampled)}, under ${TARGETS[total.tier]}%`
    ),
  ];
  for (const failure of failures) console.error(failure);
  return failures.length === 0;
}
