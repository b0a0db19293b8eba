/** The options of the library's functions. */
import type { Rule } from "./rules/rule.ts";

/** How far a scan has come. */
export interface Progress {
  /** The stage in hand. */
  stage: "discover" | "extract" | "link" | "rules";
  /** The files extracted so far. */
  done: number;
  /** The files to extract. */
  total: number;
}

/** A word for a severity: ours, or `error` and `high` for critical, `medium` for warning, `low` for info. */
export type SeverityWord = "critical" | "warning" | "info" | "error" | "high" | "medium" | "low";

/** How to read a project. */
export interface ReadOptions {
  /** A configuration file to use instead of the project's own. */
  config?: string;
  /** Globs of paths to leave out, from the project root. */
  exclude?: string[];
  /** The most Web Workers to start. The default is one for each core. */
  workers?: number;
  /** Whether to use the cache of facts. */
  cache?: boolean;
  /** The folder of that cache. The default is `PLUMBLINE_CACHE_DIR`, or else one in the user's cache folder. */
  cacheDir?: string;
  /** Called as the work goes on. */
  onProgress?(progress: Progress): void;
  /** Called with the duration of each stage, and of each rule as `rule:ID`. */
  onTiming?(name: string, milliseconds: number): void;
  /** Stops the work, which then rejects with the signal's reason. */
  signal?: AbortSignal;
}

/** Which rules to run, and on what. */
export interface RuleOptions extends ReadOptions {
  /** Run only these rules, aliases or groups. A rule named here is shown at every severity. */
  select?: string[];
  /** Do not run these. */
  ignore?: string[];
  /** Whether design rules look at tests too. */
  includeTests?: boolean;
  /** Read every class that declares fields in this framework's way as one of its models. */
  framework?: "auto" | "django" | "sqlalchemy" | "pydantic";
  /** Custom rules, run beside the built-in ones. */
  rules?: Rule[];
}

/** How to scan a project. What is left out comes from its configuration. */
export interface ScanOptions extends RuleOptions {
  /** The least severity to show. The default is `warning`; what is not shown is still counted. */
  severity?: SeverityWord;
  /** The least severity that fails the run, and so is always shown. The default is `critical`. */
  failOn?: SeverityWord | "never";
  /** Report only what is new or worse than at the merge base with this git ref. */
  base?: string;
  /** Scan what is staged, and report only what is new or worse than at `HEAD`. */
  staged?: boolean;
  /** Whether to leave out what the project's baseline accepts. The default is true. */
  baseline?: boolean;
  /** Whether to read git's history, for churn and co-change. The default is true. */
  history?: boolean;
}

/** How to record a baseline. */
export interface BaselineOptions extends RuleOptions {
  /** Only remove stale entries, and accept nothing new. */
  prune?: boolean;
  /** Whether to read git's history, and so accept the findings that come from it. The default is true. */
  history?: boolean;
}

/** How to follow a project over time. */
export interface TrendOptions extends RuleOptions {
  /** How many first-parent commits to look at. The default is 10. */
  commits?: number;
}
