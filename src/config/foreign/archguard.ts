/** Reads ArchGuard's `.archguard.yml`, in its two spellings: with options in each detector, or under its `options`. */
import { FORMATS } from "../../report/format.ts";
import { SEVERITY_WORDS } from "../../report/severity.ts";
import type { Reader } from "../dialects.ts";
import { validateConfig } from "../validate.ts";
import { layersIn } from "./archguard_layers.ts";
import { parseYaml } from "./archguard_yaml.ts";
import { Section, stated } from "./section.ts";

const SEVERITIES = Object.keys(SEVERITY_WORDS);
const DETECTORS = {
  circular_dependency: "import-cycle",
  god_class: "god-class",
  service_layer_bypass: "layer-bypass",
  magic_value: "magic-value",
  cyclomatic_complexity: "complex-function",
  cyclomatic: "complex-function",
  layer_violation: "layer-violation",
};
/** The defaults of the spelling with `options`, where they are not Plumbline's. */
const DEFAULTS = { maxLines: 500, threshold: "low", fails: false };

interface Detector {
  own: Section;
  options: Section;
}
type Detectors = Record<keyof typeof DETECTORS, Detector>;
type Defaults = Partial<typeof DEFAULTS>;

/** Reads `.archguard.yml`. */
export const readArchGuard: Reader = (text, file, catalogue) => {
  const top = new Section(parseYaml(text, file), file);
  const table = top.table("detectors");
  const detectors = Object.fromEntries(
    Object.keys(DETECTORS).map((name) => {
      const own = table.table(name);
      return [name, { own, options: own.table("options") }];
    }),
  ) as Detectors;
  const defaults: Defaults = isFlat(top, detectors) ? {} : DEFAULTS;

  const layers = layersIn(top, detectors.layer_violation.options, detectors.service_layer_bypass.options);
  const guessesLayers = layers.length === 0 &&
    [detectors.layer_violation, detectors.service_layer_bypass].some(({ own }) =>
      own.keys.length > 0 && own.flag("enabled") !== false
    );
  if (guessesLayers) top.notify("layers", "none are given, so those of the preset `layered` are checked.");

  const severity = top.word("severity_threshold", SEVERITIES) ?? defaults.threshold;
  const fails = top.flag("fail_on_violations") ?? defaults.fails;
  const settings = stated({
    include: top.texts("include_patterns"),
    exclude: top.texts("exclude_patterns"),
    include_tests: top.flag("include_tests"),
    format: formatIn(top),
    severity,
    fail_on: top.table("severity").word("fail_on", [...SEVERITIES, "never"]) ?? failOnOf(fails, severity),
    preset: guessesLayers ? "layered" : undefined,
    layers: layers.length > 0 ? layers : undefined,
    rules: rulesIn(detectors, defaults),
    trend_commits: top.whole("max_commits", 1),
  });
  noteTheRest(top);
  return { file, notices: top.finish(), config: validateConfig(settings, catalogue, file) };
};

/** Whether the file is in the spelling without `options`, which publishes no defaults. */
function isFlat(top: Section, { cyclomatic, god_class }: Detectors): boolean {
  return Array.isArray(top.raw("layers")) || top.keys.includes("severity") ||
    cyclomatic.own.keys.length > 0 || god_class.own.keys.some((key) => key.startsWith("max_"));
}

/** ArchGuard fails on whatever it shows, or not at all. */
function failOnOf(fails: boolean | undefined, severity: string | undefined): string | undefined {
  if (fails === undefined) return undefined;
  return fails ? severity ?? "warning" : "never";
}

function rulesIn(detectors: Detectors, defaults: Defaults): Record<string, object> {
  const rules: Record<string, object> = {};
  const set = (id: string, settings: object) => rules[id] = { ...rules[id], ...stated(settings) };
  for (const [name, { own }] of Object.entries(detectors)) {
    const severity = own.word("severity", SEVERITIES);
    set(DETECTORS[name as keyof Detectors], { severity: own.flag("enabled") === false ? "off" : severity });
  }

  const { god_class: god, circular_dependency: { options: cycles } } = detectors;
  set("god-class", {
    max_methods: limitOf(god, "max_methods"),
    max_attributes: limitOf(god, "max_attributes"),
    max_lines: limitOf(god, "max_lines") ?? defaults.maxLines,
  });
  for (const detector of [detectors.cyclomatic, detectors.cyclomatic_complexity]) {
    set("complex-function", { max_complexity: maxComplexityOf(detector) });
  }
  const shortest = cycles.whole("min_cycle_length");
  if (shortest !== undefined) set("import-cycle", { allow_self_cycles: shortest > 1 });
  if (shortest && shortest > 2) cycles.notify("min_cycle_length", "cycles are reported from two modules up.");
  cycles.passOver("max_cycles");
  detectors.magic_value.options.passOver("min_string_length", "max_string_length");
  return rules;
}

/** A number in either spelling. */
function limitOf({ own, options }: Detector, key: string): number | undefined {
  const [flat, nested] = [own.whole(key), options.whole(key)];
  if (flat !== undefined && nested !== undefined) own.fail(key, "it is under `options` too. Keep one.");
  return flat ?? nested;
}

/** Findings start at the lowest threshold. The others only grade them, which Plumbline does by its own scale. */
function maxComplexityOf(detector: Detector): number | undefined {
  const thresholds = detector.options.table("thresholds");
  const steps = ["low", "medium", "high", "critical"].filter((key) => thresholds.whole(key) !== undefined);
  const max = limitOf(detector, "max_complexity");
  thresholds.passOver(...steps.slice(max === undefined ? 1 : 0));
  return max ?? thresholds.whole(steps[0] ?? "low");
}

function formatIn(top: Section): string | undefined {
  const given = top.text("output_format")?.toLowerCase();
  const format = given === "rich" ? "table" : given;
  if (format === undefined || FORMATS.includes(format)) return format;
  top.notify(
    "output_format",
    `there is no format "${format}", so it is not used. Use ${FORMATS.join(", ")}.`,
  );
}

/** The settings that a flag stands in for, or that hold only at their default. */
function noteTheRest(top: Section): void {
  // ArchGuard's `scan` does not compare, and its `init` writes this key: as `base`, it would hide old findings.
  const branch = top.text("compare_branch");
  if (branch) top.notify("compare_branch", `a scan compares only when asked. Pass \`--base ${branch}\`.`);
  const output = top.text("output_file");
  if (output) top.notify("output_file", `a scan writes a file only when asked. Pass \`--output ${output}\`.`);
  if (top.flag("git_enabled") === false) top.notify("git_enabled", "not used. Pass `--no-history`.");
  if (top.flag("trend_enabled") === false) top.passOver("trend_enabled");
  const root = top.text("project_root");
  if (root && !/^\.[\\/]?$/.test(root)) {
    top.notify("project_root", `not used. Run \`plumbline scan ${root}\`.`);
  }
  top.passOver("project_name", "trend_history_limit");
}
