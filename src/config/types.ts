/** The configuration, as `schema.ts` lets it through. Keys are spelled as in the file. */
import type { FailOn, Severity } from "../report/types.ts";
import type { OptionValue } from "../rules/rule.ts";

/** The severity and options of rules, by rule id. */
export type RuleTable = Record<
  string,
  { severity?: Severity | "off"; [option: string]: OptionValue | undefined }
>;

/** Rule settings for some paths. */
export interface Override {
  /** Globs from the folder of the configuration file. */
  paths: string[];
  /** Rules, aliases or groups that are off there. */
  ignore?: string[];
  /** Severities and options there. */
  rules?: RuleTable;
}

/** A layer of the architecture. */
export interface Layer {
  /** What it is called. */
  name: string;
  /** Folders or globs from the project root. */
  paths: string[];
  /** When given, the only layers that it may import, besides shared ones. */
  may_import?: string[];
  /** Whether any higher layer may skip to it. */
  shared?: boolean;
}

/** What every contract has. */
export interface ContractBase {
  /** What it is called in findings. */
  name: string;
  /** Imports to overlook, each as `importer -> imported`. */
  ignore_imports?: string[];
  /** What to do about an entry of `ignore_imports` that matches nothing. */
  unmatched_ignore_imports_alerting?: "error" | "warn" | "none";
  /** Whether imports for type checking count. */
  type_imports?: boolean;
  /** When given, only imports by modules of these packages count. */
  root_packages?: string[];
}

/** A promise about imports. The types and their options are Import Linter's. */
export type Contract =
  & ContractBase
  & (
    | {
      type: "forbidden";
      source_modules: string[];
      forbidden_modules: string[];
      allow_indirect_imports?: boolean;
      as_packages?: boolean;
    }
    | {
      type: "layers";
      layers: string[];
      containers?: string[];
      exhaustive?: boolean;
      exhaustive_ignores?: string[];
    }
    | { type: "independence"; modules: string[] }
    | { type: "protected"; protected_modules: string[]; allowed_importers: string[]; as_packages?: boolean }
    | { type: "acyclic_siblings"; ancestors: string[]; depth?: number; skip_descendants?: string[] }
  );

/** The contents of `plumbline.toml`. Each key is described in docs/configuration.md. */
export interface Config {
  include?: string[];
  exclude?: string[];
  source_roots?: string[];
  include_tests?: boolean;
  framework?: "auto" | "django" | "sqlalchemy" | "pydantic";
  select?: string[];
  ignore?: string[];
  severity?: Severity;
  fail_on?: FailOn;
  format?: string;
  base?: string;
  trend_commits?: number;
  type_imports?: boolean;
  preset?: "mvbc" | "layered";
  rules?: RuleTable;
  overrides?: Override[];
  layers?: (Omit<Layer, "paths"> & Partial<Layer>)[];
  contracts?: Contract[];
}

/** The architecture that a team has stated. */
export interface Architecture {
  /** Highest first. */
  layers: Layer[];
  /** The contracts, each with `type_imports` filled in. */
  contracts: Contract[];
  /** Whether imports for type checking count against layers. */
  typeImports: boolean;
}

/** A configuration, and the file that it comes from. */
export interface ConfigSource {
  /** The file's path from the project root, for messages. */
  file: string;
  config: Config;
  /** The settings of another tool's file that Plumbline cannot honour, a sentence for each. */
  notices: string[];
}
