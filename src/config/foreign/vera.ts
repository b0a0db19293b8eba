/** Reads Vera Syntaxis's `[tool.vera_syntaxis]`. */
import { normalizePattern } from "../../text/globs.ts";
import type { Reader } from "../dialects.ts";
import { PRESETS } from "../presets.ts";
import { toolTable } from "../toml.ts";
import type { Layer, RuleTable } from "../types.ts";
import { validateConfig } from "../validate.ts";
import { Section, stated } from "./section.ts";

/** Vera's defaults, where they are not Plumbline's. */
const MAX_CHAIN = 5;
const MAX_CYCLE = 10;

/** Reads `[tool.vera_syntaxis]` in `pyproject.toml`. */
export const readVera: Reader = (text, file, catalogue) => {
  const top = new Section(toolTable(text, file, "vera_syntaxis"), file, "tool.vera_syntaxis");
  const filter = top.texts("module_filter") ?? [];
  const layers = layersIn([top, top.table("mvbc")]);
  const config = stated({
    include: filter.length === 0 || filter.includes("*") ? undefined : filter.flatMap(moduleGlobs),
    layers: layers.length > 0 ? layers : undefined,
    rules: rulesIn(top),
  });
  return { file, notices: top.finish(), config: validateConfig(config, catalogue, file) };
};

function rulesIn(top: Section): RuleTable {
  const [coupling, circular, god, envy, clump] = [
    "coupling",
    "circular",
    "god_object",
    "feature_envy",
    "data_clump",
  ]
    .map((key) => top.table(key));
  const rules: RuleTable = {
    "excessive-interaction": { max_calls: coupling.whole("max_inter_class_calls") },
    "message-chain": { max_length: coupling.whole("max_demeter_chain") ?? MAX_CHAIN },
    "import-cycle": {
      allow_self_cycles: circular.flag("allow_self_cycles"),
      max_cycle_length: circular.whole("max_cycle_length") ?? MAX_CYCLE,
    },
    "god-class": {
      max_methods: god.whole("max_methods"),
      max_attributes: god.whole("max_attributes"),
      max_lines: god.whole("max_lines"),
    },
    "feature-envy": { threshold: envy.share("envy_threshold"), min_accesses: envy.whole("min_accesses") },
    "data-clump": {
      min_size: clump.whole("min_clump_size"),
      min_occurrences: clump.whole("min_occurrences"),
    },
  };
  return Object.fromEntries(Object.entries(rules).map(([id, options]) => [id, stated(options)]));
}

/** The `mvbc` layers that have paths. The preset itself would guess folders for the others, which Vera does not. */
function layersIn(sections: Section[]): Layer[] {
  const layers = PRESETS.mvbc.map((layer) => {
    const patterns = sections.flatMap((section) => section.texts(`${layer.name}_paths`) ?? []);
    return { ...layer, paths: patterns.map(layerGlob) };
  }).filter(({ paths }) => paths.length > 0);
  const isKept = (other: string) => layers.some(({ name }) => name === other);
  return layers.map((layer) => ({ ...layer, may_import: layer.may_import?.filter(isKept) }));
}

/** Vera matches a pattern against the end of a path, and lets folders come before the pattern's last part. */
function layerGlob(pattern: string): string {
  const path = normalizePattern(pattern);
  const nested = path.includes("**") ? path : path.replace(/\/(?=[^/]*[*.][^/]*$)/, "/**/");
  return nested.startsWith("**/") ? nested : `**/${nested}`;
}

/** The paths of the modules that a glob of dotted names stands for, at the root or under `src`. */
function moduleGlobs(pattern: string): string[] {
  if (/[\\/]|\.py$/.test(pattern)) return [normalizePattern(pattern)];
  const path = pattern.trim().split(".").map((part) => part === "*" ? "**" : part).join("/");
  const globs = path.endsWith("**") ? [path] : [`${path}/**`, `${path}.py`];
  return globs.flatMap((glob) => [`./${glob}`, `src/${glob}`]);
}
