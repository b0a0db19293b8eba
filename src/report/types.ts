/** The shapes of what Plumbline reports. They are the JSON output, so they only ever gain fields. */
import type { ImportKind } from "../facts/facts.ts";

/** How much a finding matters. */
export type Severity = "critical" | "warning" | "info";

/** The least severity that fails a run, or `never`. */
export type FailOn = Severity | "never";

/** A value that JSON can hold. */
export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

/** Another place that a finding concerns. */
export interface Related {
  /** The file, from the project root. */
  path: string;
  /** The line, from 1. */
  line: number;
  /** What stands there. */
  note: string;
}

/** How a finding differs from the base or the baseline. */
export interface Change {
  /** Whether it is new, or was there and has become worse. */
  kind: "new" | "worse";
  /** How it is worse: `was warning`, `adds a.py > b.py`. Empty if it is new. */
  note: string;
}

/** One design fault. */
export interface Finding {
  /** The rule's id, such as `god-class`. */
  rule: string;
  /** How much it matters. */
  severity: Severity;
  /** The file, from the project root. */
  path: string;
  /** The first line, from 1. */
  line: number;
  /** The column, from 1. */
  column: number;
  /** The last line. */
  endLine: number;
  /** The class, member, module or package concerned. */
  symbol: string;
  /** What was measured, against which limit. */
  message: string;
  /** The first refactoring step. */
  fix: string;
  /** The measurements, for programs. Each rule has its own keys. */
  evidence: Record<string, Json>;
  /** The other places of the same cause. */
  related: Related[];
  /** Identifies the finding across scans, wherever its lines move. */
  fingerprint: string;
  /** What to fix first is highest. It grows with severity, with the file's churn and with what depends on the file. */
  priority: number;
  /** Given when the scan is compared with a base or a baseline. */
  change?: Change;
}

/** A file that could not be read as written. */
export interface Problem {
  /** The file, from the project root. */
  path: string;
  /** The line, from 1. */
  line: number;
  /** What went wrong. */
  kind: "syntax" | "encoding" | "unreadable" | "binary" | "limit" | "crash" | "timeout" | "manifest";
  /** The cause and the remedy. */
  message: string;
  /** Whether nothing of the file could be analysed. */
  skipped: boolean;
}

/** The number of findings of each severity. */
export type Counts = Record<Severity, number>;

/** The totals of a scan. They count findings whether shown or not. The score is always that of all the code. */
export interface Summary extends Counts {
  /** The source files under the paths named. */
  files: number;
  /** Their physical lines. */
  lines: number;
  /** From 0 to 10, where 10 is no finding. */
  score: number;
}

/** The findings and score of a file, or of a package with all below it. */
export interface Health extends Counts {
  /** Its path from the project root. */
  path: string;
  /** The code lines that design rules look at. */
  codeLines: number;
  /** The changes to its files in the 180 days before `HEAD`, where there is history. */
  churn?: number;
  /** From 0 to 10, where 10 is no finding. */
  score: number;
}

/** The result of a scan. */
export interface Report {
  /** Changes only if a field is removed or changes meaning. */
  schemaVersion: 1;
  /** The totals. */
  summary: Summary;
  /** The least severity that fails this run. */
  failOn: FailOn;
  /** The findings that are shown: the gravest first, then by place. */
  findings: Finding[];
  /** The health of each package that has judged code, by path. */
  packages: Health[];
  /** The health of each file that design rules look at, by path. */
  files: Health[];
  /** The files that could not be read as written. */
  problems: Problem[];
  /** What the user should know of the configuration, such as a layer that matches no file. */
  notices: string[];
  /** Given for a scan against a base: `summary` and `findings` then hold only what is new or worse. */
  comparison?: {
    /** The commit compared with; `null` before the first. */
    base: string | null;
    /** The findings that are new. */
    new: number;
    /** Those that have become worse. */
    worse: number;
    /** Those of the base that are gone. */
    fixed: number;
    /** The base's score. */
    scoreBefore: number;
  };
  /** Given when a baseline applies: `summary` and `findings` then leave out what it accepts. */
  baseline?: {
    /** The findings that it accepts. */
    accepted: number;
    /** Its entries that no longer match a finding. */
    stale: { rule: string; path: string; symbol: string }[];
  };
}

/** A project's import graph. */
export interface GraphReport {
  /** Changes only if a field is removed or changes meaning. */
  schemaVersion: 1;
  /** The modules, by path. */
  modules: { path: string; name: string; language: string }[];
  /** The imports inside the project: one entry for each statement and target. */
  imports: { from: string; to: string; line: number; kind: ImportKind }[];
  /** The files that could not be read as written. */
  problems: Problem[];
}

/** The facts of files. Their shape is for debugging, and may change with any release. */
export interface FactsReport {
  /** The version of this envelope, not of the facts. */
  schemaVersion: 1;
  /** Each file's facts, with its expression table spelled out. */
  files: { path: string; facts: Record<string, unknown> & ReadableRows }[];
  /** The files that could not be read as written. */
  problems: Problem[];
}

/** An expression table, for people. */
export interface ReadableRows {
  /** The row of each top-level name. */
  bindings: Record<string, number>;
  /** One line for each row. */
  expressions: string[];
}

/** The counts and score of one commit. */
export interface TrendPoint extends Summary {
  /** The commit's id. */
  commit: string;
  /** When it was committed, in ISO 8601. */
  date: string;
  /** The first line of its message. */
  subject: string;
}

/** How a project has fared over its last commits. */
export interface TrendReport {
  /** Changes only if a field is removed or changes meaning. */
  schemaVersion: 1;
  /** The first-parent commits, oldest first. */
  commits: TrendPoint[];
  /** The commit that added the most weight of findings to the one before it, and what it added; `null` if none did. */
  worst: ({ commit: string } & Counts) | null;
}
