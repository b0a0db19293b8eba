/** A table's cells, left to right. */
export type Row = readonly (string | number)[];

/** Prints a Markdown table and a blank line. */
export function printTable(header: readonly string[], rows: readonly Row[]): void {
  for (const row of [header, header.map(() => "---"), ...rows]) {
    const cells = row.map((cell) => typeof cell === "number" ? cell.toLocaleString("en-US") : cell);
    console.log(`| ${cells.join(" | ")} |`);
  }
  console.log();
}

/** A share, rounded down so that one under its target never reads as meeting it. */
export function percent(part: number, whole: number): string {
  return whole === 0 ? "-" : `${Math.floor(100 * part / whole)}%`;
}
