import { append } from "../algorithms/collections.ts";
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
  const matched = new Set<Mark>();
  const changes: (Change | undefined)[] = now.map(() => ({ kind: "new", note: "" }));
  const worse = (note: string): Change => ({ kind: "worse", note });

  // A group may split, merge or change its first member, so it is known by its parts alone.
  const holders = new Map<string, Mark[]>();
  for (const mark of before) {
    for (const part of mark.parts ?? []) append(holders, `${mark.rule}\0${part}`, mark);
  }
  const open = new Set<number>();
  now.forEach(({ rule, parts = [], severity }, i) => {
    const earlier = parts.map((part) => holders.get(`${rule}\0${part}`) ?? []);
    const known = [...new Set(earlier.flat())];
    if (known.length === 0) return void open.add(i);
    for (const mark of known) matched.add(mark);
    const added = parts.filter((_, part) => !earlier[part].some((mark) => reaches(mark.severity, severity)));
    const wasAsGrave = known.some((mark) => reaches(mark.severity, severity));
    changes[i] = added.length === 0
      ? undefined
      : worse(wasAsGrave ? `adds ${listed(added, 3)}` : `was ${known[0].severity}`);
  });

  // The rest are paired off: in the same file, and then a class or function that has moved to another.
  for (const anywhere of [false, true]) {
    const identity = ({ rule, path, symbol, key = "" }: Mark) =>
      [rule, anywhere && symbol ? "" : path, symbol, key].join("\0");
    const waiting = new Map<string, Mark[]>();
    for (const mark of before) if (!matched.has(mark)) append(waiting, identity(mark), mark);
    for (const i of open) {
      const candidates = waiting.get(identity(now[i])) ?? [];
      const [partner] = candidates.splice(
        Math.max(0, candidates.findIndex(({ severity }) => severity === now[i].severity)),
        1,
      );
      // Where a group has none of its old parts and has not moved, it is another group.
      if (!partner || (now[i].parts && partner.path === now[i].path)) continue;
      matched.add(partner);
      open.delete(i);
      changes[i] = reaches(partner.severity, now[i].severity) ? undefined : worse(`was ${partner.severity}`);
    }
  }
  return { changes, gone: before.filter((mark) => !matched.has(mark)) };
}
