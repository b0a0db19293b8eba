/** The one schema of the configuration. Validation, the reference in the docs and the JSON Schema all come from it. */
import * as v from "../deps/valibot.ts";
import { FORMATS } from "../report/format.ts";
import { SEVERITY_WORDS } from "../report/severity.ts";
import type { OptionSpec, Rule } from "../rules/rule.ts";
import { suggestion } from "../text/words.ts";

type Schema = v.GenericSchema;

const expected = (what: string) => (issue: v.BaseIssue<unknown>) =>
  `expected ${what}, not ${shown(issue.input)}.`;
const shown = (value: unknown) =>
  Array.isArray(value) ? "a list" : value && typeof value === "object" ? "a table" : JSON.stringify(value);

const text = v.pipe(v.string(expected("text in quotes")), v.nonEmpty("expected some text."));
const texts = v.array(text, expected('a list such as ["a", "b"]'));
const someTexts = v.pipe(texts, v.minLength(1, "expected at least one entry."));
const flag = v.boolean(expected("true or false"));
const whole = v.pipe(
  v.number(expected("a whole number")),
  v.integer(expected("a whole number")),
  v.minValue(0, expected("0 or more")),
);
const share = v.pipe(v.number(expected("a number")), v.minValue(0, expected("0 or more")));

function oneOf(words: string[], advertised = words): Schema {
  return v.picklist(
    words,
    (issue) =>
      expected(advertised.join(", ").replace(/, (?!.*,)/, " or "))(issue) +
      suggestion(String(issue.input), words),
  );
}

function table<Entries extends v.ObjectEntries>(
  entries: Entries,
  noun = "key",
): v.StrictObjectSchema<Entries, v.ErrorMessage<v.StrictObjectIssue>> {
  const keys = Object.keys(entries);
  return v.strictObject(entries, (issue) => {
    if (issue.expected === "Object") return expected("a table")(issue);
    if (issue.expected !== "never") return "this key is required.";
    const hint = suggestion(String(issue.input), keys);
    return `there is no such ${noun}.${
      hint || (keys.length > 20 ? " `plumbline rules` lists them." : ` Use ${keys.join(", ")}.`)
    }`;
  });
}

const tables = (item: Schema) =>
  v.array(item, expected("a list of tables, each under a heading in double brackets"));
const required = (schema: Schema, description: string) => v.pipe(schema, v.description(description));
const optional = (schema: Schema, description: string) => v.optional(required(schema, description));
const severityOr = (...more: string[]) =>
  oneOf([...Object.keys(SEVERITY_WORDS), ...more], ["critical", "warning", "info", ...more]);

function optionSchema({ default: value }: OptionSpec): Schema {
  if (typeof value === "boolean") return flag;
  if (typeof value === "string") return text;
  if (Array.isArray(value)) return texts;
  return value === null || Number.isInteger(value) ? whole : share;
}

function rulesSchema(rules: Rule[]): Schema {
  const entries = rules.map(({ id, summary, options = {} }) => {
    const own = Object.entries(options).map((
      [name, spec],
    ) => [name, optional(optionSchema(spec), spec.description)]);
    const severity = optional(severityOr("off"), "The severity of all its findings, or `off`.");
    return [id, optional(table({ severity, ...Object.fromEntries(own) }, "option"), summary)];
  });
  return table(Object.fromEntries(entries), "rule");
}

const layer = table({
  name: required(text, "What the layer is called."),
  paths: optional(
    someTexts,
    "Its folders or globs, from the project root. Required, unless a preset has the layer.",
  ),
  may_import: optional(texts, "When given, the only layers that it may import, besides shared ones."),
  shared: optional(flag, "Whether any higher layer may skip to it."),
});

const CONTRACT_OPTIONS = {
  forbidden: {
    source_modules: required(someTexts, "The modules that must not import."),
    forbidden_modules: required(someTexts, "What they must not import; libraries too."),
    allow_indirect_imports: optional(flag, "Whether only direct imports break it. Default: false."),
    as_packages: optional(flag, "Whether each name stands for all below it too. Default: true."),
  },
  layers: {
    layers: required(
      someTexts,
      "Highest first. `(a)` is optional; `a | b` are independent siblings; `a : b` may import each other.",
    ),
    containers: optional(texts, "Packages that each hold the layers."),
    exhaustive: optional(flag, "Whether every child of a container must be a layer. Default: false."),
    exhaustive_ignores: optional(texts, "Children that need not be."),
  },
  independence: { modules: required(someTexts, "The modules that must not import each other.") },
  protected: {
    protected_modules: required(someTexts, "The modules to protect."),
    allowed_importers: required(texts, "The only others that may import them directly."),
    as_packages: optional(flag, "Whether each name stands for all below it too. Default: true."),
  },
  acyclic_siblings: {
    ancestors: required(someTexts, "The packages whose children, and theirs, must form no cycle."),
    depth: optional(whole, "How many generations further down to look. Default: 10."),
    skip_descendants: optional(texts, "Packages whose children are not looked at."),
  },
};

const CONTRACT_TYPES = Object.keys(CONTRACT_OPTIONS);

const contract = v.variant(
  "type",
  Object.entries(CONTRACT_OPTIONS).map(([type, options]) =>
    table({
      type: v.literal(type),
      name: required(text, "What it is called in findings."),
      ...options,
      ignore_imports: optional(
        v.array(
          v.pipe(text, v.regex(/^\s*\S+\s*->\s*\S+\s*$/, expected('"importer -> imported"'))),
          expected("a list"),
        ),
        "Imports to overlook, each as `importer -> imported`.",
      ),
      unmatched_ignore_imports_alerting: optional(
        oneOf(["error", "warn", "none"]),
        "What to do about one that matches nothing. Default: error.",
      ),
      type_imports: optional(flag, "Whether imports for type checking count. Default: as at the top level."),
      root_packages: optional(texts, "When given, only imports by modules of these packages count."),
    })
  ),
  (issue) =>
    expected(`a type: ${CONTRACT_TYPES.join(", ")}`)(issue).replace(", not undefined", "") +
    suggestion(String(issue.input), CONTRACT_TYPES),
);

/** The schema of a configuration for these rules. */
export function configSchema(rules: Rule[]): Schema {
  const ruleTable = rulesSchema(rules);
  const override = table({
    paths: required(someTexts, "Globs, from the folder of this file."),
    ignore: optional(texts, "Rules, aliases or groups that are off there."),
    rules: optional(ruleTable, "Severities and options there."),
  });
  return table({
    include: optional(texts, "When given, only source files that match these globs are read."),
    exclude: optional(texts, "Globs of paths to leave out."),
    source_roots: optional(texts, "The folders that imports start from. Default: found by itself."),
    include_tests: optional(flag, "Whether design rules look at tests. Default: false."),
    framework: optional(
      oneOf(["auto", "django", "sqlalchemy", "pydantic"]),
      "The framework to read models as. Default: auto.",
    ),
    select: optional(texts, "Run only these rules, aliases or groups."),
    ignore: optional(texts, "Do not run these."),
    severity: optional(severityOr(), "The least severity to show. Default: warning."),
    fail_on: optional(severityOr("never"), "The least severity that fails a run. Default: critical."),
    format: optional(oneOf(FORMATS), "The report format of `scan`. Default: table."),
    base: optional(text, "A git ref that every scan is compared with, as by `--base`."),
    trend_commits: optional(whole, "How many commits `trend` looks at. Default: 10."),
    type_imports: optional(
      flag,
      "Whether imports for type checking count against layers and contracts. Default: true.",
    ),
    preset: optional(oneOf(["mvbc", "layered"]), "A ready set of layers."),
    rules: optional(ruleTable, "A table for each rule, with its `severity` and options."),
    overrides: optional(tables(override), "Rule settings for some paths. Later ones win."),
    layers: optional(tables(layer), "The layers, highest first."),
    contracts: optional(tables(contract), "Promises about imports."),
  });
}
