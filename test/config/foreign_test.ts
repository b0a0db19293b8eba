import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { scan, UsageError } from "../../mod.ts";
import { readArchGuard } from "../../src/config/foreign/archguard.ts";
import { readVera } from "../../src/config/foreign/vera.ts";
import { RULES } from "../../src/rules/registry.ts";
import { Catalogue } from "../../src/rules/selection.ts";
import { pathMatcher } from "../../src/text/globs.ts";
import { CYCLE, project } from "../support/disk.ts";
import { dedent } from "../support/model.ts";

const catalogue = new Catalogue(RULES);
const vera = (text) => readVera(`[tool.vera_syntaxis]\n${dedent(text)}`, "pyproject.toml", catalogue);
const archGuard = (text) => readArchGuard(dedent(text), ".archguard.yml", catalogue);
const plain = (value) => JSON.parse(JSON.stringify(value));

const APP = {
  "app/views/admin/plan.py": "import app.services.pay\n",
  "app/services/pay.py": "import app.models.seat\n",
  "app/models/seat.py": "",
};
const LAYERS = `layers:
  - name: views
    paths: [app/views/]
  - name: services
    paths: [app/services/]
  - name: models
    paths: [app/models/]
`;

async function violations(files) {
  using disk = project({ ...APP, ...files });
  return (await scan(disk.root, { select: ["layer-violation", "layer-bypass"] })).findings
    .map(({ rule, path }) => `${rule} ${path}`);
}
const VIOLATION = ["layer-violation app/views/admin/plan.py"];

Deno.test("readVera maps every limit", () => {
  const { config, notices } = vera(`
    coupling = { max_inter_class_calls = 4, max_demeter_chain = 2 }
    circular = { allow_self_cycles = true, max_cycle_length = 3 }
    god_object = { max_methods = 5, max_attributes = 6, max_lines = 7 }
    feature_envy = { envy_threshold = 0.8, min_accesses = 9 }
    data_clump = { min_clump_size = 11, min_occurrences = 12 }`);
  assert.deepEqual(notices, []);
  assert.deepEqual(plain(config.rules), {
    "excessive-interaction": { max_calls: 4 },
    "message-chain": { max_length: 2 },
    "import-cycle": { allow_self_cycles: true, max_cycle_length: 3 },
    "god-class": { max_methods: 5, max_attributes: 6, max_lines: 7 },
    "feature-envy": { threshold: 0.8, min_accesses: 9 },
    "data-clump": { min_size: 11, min_occurrences: 12 },
  });
});

Deno.test("readVera keeps Vera's defaults", () => {
  const { rules, layers, include } = vera('module_filter = ["*"]').config;
  assert.deepEqual([rules["message-chain"].max_length, rules["import-cycle"].max_cycle_length], [5, 10]);
  assert.deepEqual([layers, include], [undefined, undefined]);
});

Deno.test("readVera takes module_filter as globs of dotted names", () => {
  const matches = pathMatcher(vera('module_filter = ["app.*", "tools.run", "*.forms"]').config.include);
  const kept = ["app/a/b.py", "src/app/b.py", "tools/run.py", "shop/forms.py"];
  assert.deepEqual([...kept, "apple/a.py", "tools/runner.py", "docs/app/a.py"].filter(matches), kept);
});

Deno.test("readArchGuard maps the spelling with flat detectors", () => {
  const { config, notices } = archGuard(`${LAYERS}allowed_imports: { views: [models], models: [] }
detectors: { god_class: { max_lines: 40 }, cyclomatic: { max_complexity: 7 } }
severity: { fail_on: medium }`);
  assert.deepEqual(notices, []);
  assert.deepEqual(config.layers.map(({ may_import }) => may_import), [["models"], undefined, []]);
  assert.deepEqual([config.rules["god-class"].max_lines, config.rules["complex-function"].max_complexity], [
    40,
    7,
  ]);
  assert.deepEqual([config.fail_on, config.severity], ["warning", undefined]);
});

Deno.test("readArchGuard maps the spelling with options", () => {
  const { config, notices } = archGuard(`
    include_patterns: ["**/*.py"]
    exclude_patterns: ["**/old/**"]
    include_tests: true
    output_format: rich
    severity_threshold: medium
    fail_on_violations: yes
    max_commits: 4
    detectors:
      circular_dependency: { severity: low, options: { min_cycle_length: 2 } }
      god_class: { enabled: true, options: { max_methods: 5, max_attributes: 6, max_lines: 7 } }
      service_layer_bypass: { severity: HIGH }
      magic_value: { enabled: false, severity: low }
      cyclomatic_complexity: { options: { thresholds: { low: 8 } } }
      layer_violation: { severity: medium }`);
  assert.deepEqual(plain(config), {
    include: ["**/*.py"],
    exclude: ["**/old/**"],
    include_tests: true,
    format: "table",
    severity: "warning",
    fail_on: "warning",
    trend_commits: 4,
    preset: "layered",
    rules: {
      "import-cycle": { severity: "info", allow_self_cycles: true },
      "god-class": { max_methods: 5, max_attributes: 6, max_lines: 7 },
      "layer-bypass": { severity: "critical" },
      "magic-value": { severity: "off" },
      "complex-function": { max_complexity: 8 },
      "layer-violation": { severity: "warning" },
    },
  });
  assert.match(notices.join(), /preset `layered`/);
});

Deno.test("readArchGuard keeps ArchGuard's defaults", () => {
  const { severity, fail_on, rules } = archGuard("include_tests: false").config;
  assert.deepEqual([severity, fail_on, rules["god-class"].max_lines], ["info", "never", 500]);
});

Deno.test("ArchGuard's layers of regular expressions are checked", async () => {
  const layers =
    "{ top: { patterns: ['.*view.*'], allowed_calls: [] }, middle: { patterns: ['.*service.*'] } }";
  for (
    const text of [`layers: ${layers}`, `detectors: { layer_violation: { options: { layers: ${layers} } } }`]
  ) {
    assert.deepEqual(await violations({ ".archguard.yml": text }), VIOLATION);
  }
  const options =
    "{ controller_patterns: [view], service_patterns: [model], repository_patterns: [service] }";
  const found = await violations({
    ".archguard.yml": `detectors: { service_layer_bypass: { options: ${options} } }`,
  });
  assert.ok(found.includes("layer-bypass app/views/admin/plan.py"));
});

for (
  const [read, text, notice] of [
    [archGuard, "compare_branch: main", /compare_branch: .*`--base main`/],
    [archGuard, "output_format: pdf", /output_format: there is no format "pdf"/],
    [archGuard, "output_file: r.txt", /`--output r.txt`/],
    [archGuard, "project_root: lib", /plumbline scan lib/],
    [archGuard, "git_enabled: false", /--no-history/],
    [archGuard, "layers: { a: { patterns: ['(x|y)+'] } }", /layers\.a\.patterns: "\(x\|y\)\+" is not used/],
    [
      archGuard,
      "detectors: { magic_value: { options: { min_string_length: 3 } } }",
      /options\.min_string_length`/,
    ],
    [
      archGuard,
      "detectors: { cyclomatic: { options: { thresholds: { low: 5, high: 9 } } } }",
      /thresholds\.high`/,
    ],
    [vera, "wallpaper = 1", /no counterpart for `tool\.vera_syntaxis\.wallpaper`/],
  ]
) {
  Deno.test(`a notice names ${text}`, () => {
    const { config, notices } = read(text);
    assert.match(notices.join("\n"), notice);
    assert.deepEqual([config.base, config.format], [undefined, undefined]);
  });
}

for (
  const [read, text, message] of [
    [
      vera,
      'coupling.max_demeter_chain = "3"',
      /^pyproject.toml: tool.vera_syntaxis.coupling.max_demeter_chain: exp/,
    ],
    [vera, "god_object.max_method = 3", /god_object.max_method: .*Did you mean "max_methods"/],
    [vera, "feature_envy.envy_threshold = 50", /envy_threshold: expected a number from 0 to 1/],
    [vera, 'business_paths = ["app\\business"]', /business_paths: .*Write paths with \//],
    [archGuard, "severity_threshold: hihg", /severity_threshold: .*Did you mean "high"/],
    [archGuard, "detectors: { god_clas: {} }", /detectors.god_clas: .*Did you mean "god_class"/],
    [
      archGuard,
      `${LAYERS}allowed_imports: { views: [modls] }`,
      /allowed_imports.views: .*Did you mean "models"/,
    ],
    [archGuard, "layers: [{ name: a }]", /layers\[0\].paths: this key is required/],
    [archGuard, "- a", /the configuration: expected a table/],
    [archGuard, "a: 1\nb: c: d", /^.archguard.yml:2: not valid YAML/],
    [archGuard, "exclude_patterns:\n  - *.py", /not valid YAML.*in quotes/],
    [
      archGuard,
      `${LAYERS}\n  allowed_imports:\n    views: [models]\n`,
      /^.archguard.yml:9: `allowed_imports` is indented under the `layers` list, which is not valid YAML\. Move/,
    ],
  ]
) {
  Deno.test(`a usage error says ${message.source}`, () => {
    assert.throws(() => read(text), (error) => error instanceof UsageError && message.test(error.message));
  });
}

const SAVINGS = {
  "as it should be": (text) => text,
  "with a byte-order mark": (text) => `\ufeff${text}`,
  "as UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "with CRLF": (text) => text.replaceAll("\n", "\r\n"),
  "with backslashes": (text) => text.replaceAll("/", "\\"),
};
for (const [how, save] of Object.entries(SAVINGS)) {
  Deno.test(`another tool's file is read when saved ${how}`, async () => {
    for (
      const [name, text] of [
        [
          "pyproject.toml",
          "[tool.vera_syntaxis]\nview_paths = ['app/views/']\nbusiness_paths = ['app/services/']\n",
        ],
        [
          "pyproject.toml",
          "[tool.vera_syntaxis.mvbc]\nview_paths = ['views/*.py']\nbusiness_paths = ['pay.py']\n",
        ],
        [".archguard.yml", `${LAYERS}allowed_imports:\n  views: [models]\n`],
      ]
    ) assert.deepEqual(await violations({ [name]: save(text) }), VIOLATION, text);
  });
}

Deno.test("other tools' flags select rules and fail the run", async () => {
  using disk = project({
    ...CYCLE,
    "c.py": "def old(age):\n    return age > 67\n",
    ".archguard.yml": "max_commits: 3",
  });
  const run = async (...args) => {
    const { code, json } = await disk.run("scan", ".", "-f", "json", ...args);
    return [code, ...json.findings.map(({ rule }) => rule)];
  };
  assert.deepEqual(await run("--detectors", "circular_dependency,god_class"), [0, "import-cycle"]);
  assert.deepEqual(await run("--checks", "CD001", "magic_value"), [0, "import-cycle", "magic-value"]);
  assert.deepEqual(await run("--detectors", "magic_value", "--fail-on-violations"), [1, "magic-value"]);
  assert.deepEqual(await run("--detectors", "god_class", "--fail-on-violations"), [0]);
});
