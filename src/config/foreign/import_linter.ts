/** Reads Import Linter's configuration: `.importlinter`, `setup.cfg` and `[tool.importlinter]`. */
import { UsageError } from "../../errors.ts";
import type { Catalogue } from "../../rules/selection.ts";
import { suggestion } from "../../text/words.ts";
import type { Reader } from "../dialects.ts";
import { toolTable } from "../toml.ts";
import type { ConfigSource } from "../types.ts";
import { validateConfig } from "../validate.ts";
import { parseIni } from "./ini.ts";

type Table = Record<string, unknown>;

/** Each gives a value its type. INI has only text; what does not fit is left for validation to name. */
type Converter = (value: unknown) => unknown;
const asIs: Converter = (value) => value;
const lower: Converter = (value) => typeof value === "string" ? value.toLowerCase() : value;
const flag: Converter = (value) => lower(value) === "true" ? true : lower(value) === "false" ? false : value;
const whole: Converter = (value) => typeof value === "string" && /^\d+$/.test(value) ? Number(value) : value;
const list: Converter = (value) => typeof value === "string" ? value.split("\n").filter(Boolean) : value;

const COMMON = { type: asIs, name: asIs, ignore_imports: list, unmatched_ignore_imports_alerting: lower };

const OPTIONS = new Map<unknown, Record<string, Converter>>(Object.entries<Record<string, Converter>>({
  forbidden: {
    source_modules: list,
    forbidden_modules: list,
    allowed_imports: list,
    allow_indirect_imports: flag,
    as_packages: flag,
  },
  layers: { layers: list, containers: list, exhaustive: flag, exhaustive_ignores: list },
  independence: { modules: list },
  protected: { protected_modules: list, allowed_importers: list, as_packages: flag },
  acyclic_siblings: { ancestors: list, depth: whole, skip_descendants: list },
}));

/** Import Linter's newer names for two options. */
const RENAMED = new Map([
  ["ignored_imports", "ignore_imports"],
  ["unmatched_ignored_imports_alerting", "unmatched_ignore_imports_alerting"],
]);

// Libraries are always in our graph, which is all that `include_external_packages` asks for.
const SETTINGS = [
  "root_package",
  "root_packages",
  "exclude_type_checking_imports",
  "include_external_packages",
];

/** Reads `.importlinter` or `setup.cfg`. */
export const readIni: Reader = (text, file, catalogue) => {
  const sections = parseIni(text, file, (name) => /^importlinter(?::|$)/.test(name));
  const settings = sections.get("importlinter");
  if (!settings) {
    throw new UsageError(`${file}: there is no [importlinter] section. Add one, with its root_package.`);
  }
  const contracts = [...sections].filter(([name]) => name !== "importlinter").map(([name, section]) => {
    return { id: name.split(":").at(-1), ...Object.fromEntries(section) };
  });
  return translate({ ...Object.fromEntries(settings), contracts }, { file, catalogue, prefix: "" });
};

/** Reads `[tool.importlinter]`. */
export const readToml: Reader = (text, file, catalogue) => {
  const table = toolTable(text, file, "importlinter");
  if (!isTable(table)) throw new UsageError(`${file}: tool.importlinter: expected a table.`);
  return translate(table, { file, catalogue, prefix: "tool.importlinter." });
};

function isTable(value: unknown): value is Table {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function translate(
  { contracts = [], ...settings }: Table,
  { file, catalogue, prefix }: { file: string; catalogue: Catalogue; prefix: string },
): ConfigSource {
  const notices: string[] = [];
  const tell = (notice: string) => void notices.push(`${file}: ${notice}`);
  const refusal = (key: string, cause: string) => new UsageError(`${file}: ${prefix}${key}: ${cause}`);
  for (const key of Object.keys(settings).filter((key) => !SETTINGS.includes(key))) {
    tell(
      key === "contract_types"
        ? "contract_types is not used, since Plumbline runs none of the project's code."
        : `${key} is not used.${suggestion(key, SETTINGS)}`,
    );
  }
  const withoutTypes = flag(settings.exclude_type_checking_imports ?? false);
  if (typeof withoutTypes !== "boolean") {
    throw refusal("exclude_type_checking_imports", "expected true or false.");
  }
  if (!Array.isArray(contracts) || !contracts.every(isTable)) {
    throw refusal("contracts", "expected a list of tables, each under [[tool.importlinter.contracts]].");
  }
  const roots = list(settings.root_packages ?? settings.root_package);
  const shared = { type_imports: !withoutTypes, ...roots === undefined ? {} : { root_packages: roots } };
  const checked = contracts.flatMap((contract, i) => {
    const own = translateContract(contract, tell);
    if (!own) return [];
    try {
      return validateConfig({ contracts: [{ ...own, ...shared }] }, catalogue, file, prefix).contracts!;
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      // Contracts that are left out shift the positions, and an INI file shows none.
      const label = typeof own.name === "string" ? JSON.stringify(own.name) : i;
      throw new UsageError(error.message.replaceAll("contracts[0]", () => `contracts[${label}]`));
    }
  });
  return { file, config: { contracts: checked }, notices };
}

function translateContract({ id, ...options }: Table, tell: (notice: string) => void): Table | undefined {
  const { type, name = id } = options;
  if (typeof type === "string" && !OPTIONS.has(type)) {
    const hint = suggestion(type, [...OPTIONS.keys()].map(String));
    tell(`the contract "${name}" is not checked, since Plumbline has no type "${type}".${hint}`);
    return undefined;
  }
  const converters = new Map(Object.entries({ ...COMMON, ...OPTIONS.get(type) }));
  const translated: Table = name === undefined ? {} : { name };
  for (const [written, value] of Object.entries(options)) {
    const key = RENAMED.get(written) ?? written;
    const convert = converters.get(key);
    if (key !== written && key in options) {
      tell(`${written} of "${name}" is not used, as ${key} is given too.`);
    } else if (convert) translated[key] = convert(value);
    else tell(`${written} of "${name}" is not used.${suggestion(written, converters.keys())}`);
  }
  return withAllowedAsIgnored(translated, tell);
}

/** Allowed imports are ignored ones that need not match, and a contract has one switch for that. */
function withAllowedAsIgnored(
  { allowed_imports: allowed, ...contract }: Table,
  tell: (notice: string) => void,
): Table {
  if (allowed === undefined) return contract;
  const { ignore_imports: ignored, unmatched_ignore_imports_alerting: alerting } = contract;
  if (ignored !== undefined && alerting !== "none") {
    tell(
      `"${contract.name}" has allowed_imports, so its ignored imports that match nothing are not reported.`,
    );
  }
  const ignore_imports = [ignored ?? [], allowed].flat();
  return { ...contract, ignore_imports, unmatched_ignore_imports_alerting: "none" };
}
