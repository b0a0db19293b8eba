/** Findings reduced to what outlives an edit, so that two scans, or a scan and a baseline, can be compared. */
import type { Module } from "../model/types.ts";
import type { Severity } from "../report/types.ts";
import type { Key } from "../rules/rule.ts";
import type { Judgement } from "../rules/run.ts";

/** A finding without its line or wording. Baselines store these, so the shape is fixed. */
export interface Mark {
  /** The rule's id. */
  rule: string;
  /** The file. */
  path: string;
  /** The class or member; empty for the module itself. */
  symbol: string;
  /** What tells it from the rule's other findings on that symbol. */
  key?: string;
  /** How grave it was. */
  severity: Severity;
  /** For a finding about a group: its members. */
  parts?: string[];
}

/** A finding's mark. `renamed` maps the paths of its scan to those of the scan that it will be compared with. */
export function markOf(
  { rule, at, symbol, key, severity, parts }: Judgement,
  renamed?: Map<string, string>,
): Mark {
  const spelled = (piece: Key) => typeof piece === "string" ? piece : renamed?.get(piece.path) ?? piece.path;
  const joined = (pieces: Key[]) => pieces.map(spelled).join(" > ");
  return {
    rule: rule.id,
    path: spelled(at.module),
    symbol: isModuleItself(symbol, at.module) ? "" : symbol,
    key: key && joined(key),
    severity,
    parts: parts && [...new Set(parts.map(joined))].sort(),
  };
}

/** Whether only a scan that reads git's history can find it. */
export function needsHistory({ rule, key }: Mark): boolean {
  return rule === "change-coupling" || (rule === "shotgun-surgery" && key === "history");
}

/** A module's name changes with its path, so it is no part of a mark. A function may bear the same name. */
function isModuleItself(symbol: string, { name, functions, classes }: Module): boolean {
  return symbol === name && ![...functions, ...classes].some((definition) => definition.symbol === symbol);
}
