import assert from "node:assert/strict";

const DIFFERENCES_SHOWN = 20;

/** The outcome of comparing Plumbline with an oracle. */
export interface Comparison {
  /** What was compared, in the plural. */
  subject: string;
  total: number;
  /** One line for each of the total on which the two disagree. */
  differences: string[];
  /** Files left out because the reference interpreter cannot parse them. */
  skipped?: number;
}

/** Prints the agreement and the first differences, and fails below the required percentage. */
export function assertAgreement(comparison: Comparison, requiredPercent: number): void {
  const { subject, total, differences, skipped } = comparison;
  assert.ok(total > 0, `Cannot compare ${subject}: the oracle found none`);
  const agreed = total - differences.length;
  // Rounded down, so that a near miss never reads as 100%.
  const percent = (Math.floor(1e5 * agreed / total) / 1e3).toFixed(3);
  const figure = `${percent}% agreement on ${subject} (${agreed} of ${total})`;

  console.log(figure);
  if (skipped) console.log(`Files skipped because this CPython cannot parse them: ${skipped}`);
  for (const difference of differences.toSorted().slice(0, DIFFERENCES_SHOWN)) console.log(`  ${difference}`);
  if (differences.length > DIFFERENCES_SHOWN) {
    console.log(`  and ${differences.length - DIFFERENCES_SHOWN} more`);
  }
  assert.ok(agreed * 100 >= total * requiredPercent, `${figure}, below the ${requiredPercent}% required`);
}
