import { append, groupBy } from "../algorithms/collections.ts";
import { reaches } from "../report/severity.ts";
import type { Change } from "../report/types.ts";
import { listed } from "../text/words.ts";
import type { Mark } from "./marks.ts";

/** How one set of findings differs from an earlier one. */
export interface Comparison {
  /** For each present finding: how it is new or worse, or nothing if it is neither. */
  changes: (Change | undefined)[];
  /** The earlier findings of which nothing is left. */
  gone: Mark[];
}

/** Compares findings with earlier ones. */
export function compare(before: Mark[], now: Mark[]): Comparison {
  const matching: Matching = { left: new Set(before), open: new Set(now), changes: new Map() };
  matchGroups(matching);
  // The rest are paired off: in the same file, and then a class or function that has moved to another.
  pairOff(matching, ({ path }) => path);
  pairOff(matching, ({ path, symbol }) => symbol ? "" : path);
  const { left, open, changes } = matching;
  return {
    changes: now.map((mark) => open.has(mark) ? { kind: "new", note: "" } : changes.get(mark)),
    gone: [...left],
  };
}

interface Matching {
  /** The earlier findings that no present one has claimed. */
  left: Set<Mark>;
  /** The present findings that have claimed none. */
  open: Set<Mark>;
  /** Those that have, and are worse. */
  changes: Map<Mark, Change>;
}

/** A group may split, merge or change its first member, so it is known by its parts alone. */
function matchGroups({ left, open, changes }: Matching): void {
  const holders = new Map<string, Map<string, Mark[]>>();
  for (const [rule, marks] of groupBy(left, ({ rule }) => rule)) {
    const byPart = holders.set(rule, new Map()).get(rule)!;
    for (const mark of marks) for (const part of mark.parts ?? []) append(byPart, part, mark);
  }
  for (const mark of open) {
    const earlier = mark.parts?.map((part) => holders.get(mark.rule)?.get(part) ?? []);
    if (!earlier?.some((marks) => marks.length > 0)) continue;
    open.delete(mark);
    for (const marks of earlier) for (const known of marks) left.delete(known);
    const note = growthOf(mark, earlier);
    if (note) changes.set(mark, { kind: "worse", note });
  }
}

/** How a group is worse, given the earlier findings that held each of its parts; empty if it is not. */
function growthOf({ parts = [], severity }: Mark, earlier: Mark[][]): string {
  const added = parts.filter((_, i) => !earlier[i].some((mark) => reaches(mark.severity, severity)));
  if (added.length === 0) return "";
  return added.length < parts.length ? `adds ${listed(added, 3)}` : `was ${earlier.flat()[0].severity}`;
}

function pairOff({ left, open, changes }: Matching, placeOf: (mark: Mark) => string): void {
  const identity = (mark: Mark) => `${mark.rule}\0${placeOf(mark)}\0${mark.symbol}\0${mark.key ?? ""}`;
  const waiting = groupBy(left, identity);
  for (const mark of open) {
    const candidates = waiting.get(identity(mark)) ?? [];
    const alike = candidates.findIndex(({ severity }) => severity === mark.severity);
    const [partner] = candidates.splice(Math.max(0, alike), 1);
    // Where a group has none of its old parts and has not moved, it is another group.
    if (!partner || (mark.parts && partner.path === mark.path)) continue;
    left.delete(partner);
    open.delete(mark);
    if (!reaches(partner.severity, mark.severity)) {
      changes.set(mark, { kind: "worse", note: `was ${partner.severity}` });
    }
  }
}
