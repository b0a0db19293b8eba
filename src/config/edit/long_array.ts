import type { AST } from "../../deps/toml_ranges.ts";
import { tomlValue } from "./write.ts";

/** A list with an entry on each line. Comments stay with their entries; those of removed entries go last. */
export function longArray(values: unknown[], old: AST.TOMLArray, comments: AST.Comment[]): string {
  const { elements, range, loc } = old;
  const first = elements.find((element) => element.loc.start.line > loc.start.line);
  const indent = " ".repeat(first?.loc.start.column ?? 2);
  const inside = comments.filter((comment) => comment.range[0] > range[0] && comment.range[1] < range[1]);
  const notes = new Map<unknown, { above: string[]; beside: string }>();
  const [wanted, loose] = [new Set(values), [] as string[]];
  let next = 0;
  for (const comment of inside) {
    while (next < elements.length && elements[next].range[1] <= comment.range[0]) next++;
    const isBeside = elements[next - 1]?.loc.end.line === comment.loc.start.line;
    const owner = elements[isBeside ? next - 1 : next];
    if (owner?.type !== "TOMLValue" || !wanted.has(owner.value)) {
      loose.push(`#${comment.value}`);
      continue;
    }
    const note = notes.get(owner.value) ??
      notes.set(owner.value, { above: [], beside: "" }).get(owner.value)!;
    if (isBeside) note.beside += ` #${comment.value}`;
    else note.above.push(`#${comment.value}`);
  }
  const lines = values.flatMap((value) => {
    const { above = [], beside = "" } = notes.get(value) ?? {};
    return [...above, `${tomlValue(value)},${beside}`];
  });
  return `[\n${[...lines, ...loose].map((line) => `${indent}${line}\n`).join("")}]`;
}
