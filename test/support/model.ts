/** Builds models and runs rules in this thread, from sources held in memory. */
import assert from "node:assert/strict";
import { compareText } from "../../src/algorithms/collections.ts";
import { defaultsOf } from "../../src/config/rule_settings.ts";
import { extractorFor } from "../../src/languages/extractors.ts";
import { isManifest, languageOf, LANGUAGES } from "../../src/languages/registry.ts";
import { link } from "../../src/model/link.ts";
import { RULES } from "../../src/rules/registry.ts";
import { runRules } from "../../src/rules/run.ts";
import { Catalogue } from "../../src/rules/selection.ts";

const catalogue = new Catalogue(RULES);

const languages = new Map(await Promise.all(LANGUAGES.map(async (entry) => [entry, await entry.load()])));
const dialects = [...new Set(LANGUAGES.flatMap((language) => Object.values(language.dialects)))];
const extractors = Object.fromEntries(
  await Promise.all(dialects.map(async (name) => [name, await extractorFor(name)])),
);

/** Removes the indentation that a template literal has from the test around it. */
export function dedent(text) {
  if (!text.startsWith("\n")) return text;
  const indent = /^\n+( *)/.exec(text)[1];
  return text.slice(1).replace(new RegExp(`^${indent}`, "gm"), "").trimEnd() + "\n";
}

/** `count` lines from a template in which `{i}` counts from 0. Later lines get `indent` spaces. */
export function repeat(count, template, indent = 0) {
  return Array.from({ length: count }, (_, i) => template.replaceAll("{i}", i)).join(
    "\n" + " ".repeat(indent),
  );
}

export function factsOf(source, path = "main.py") {
  return extractors[languageOf(path).dialect](new TextEncoder().encode(dedent(source)));
}

/** The model of some files by path, or of one source as `main.py`. */
export function modelOf(files, options = {}) {
  if (typeof files === "string") files = { "main.py": files };
  const paths = Object.keys(files).sort(compareText);
  const parsed = paths.filter(languageOf).map((path) => {
    return { path, language: languages.get(languageOf(path).language), facts: factsOf(files[path], path) };
  });
  for (const { path, facts } of parsed) assert.deepEqual(facts.flaws, [], `${path} does not parse`);
  return link(parsed, {
    rootName: "project",
    manifests: paths.filter((path) => !languageOf(path) && isManifest(path.split("/").at(-1))),
    read: (path) => files[path] && dedent(files[path]),
    complain: (path, _line, message) => assert.fail(`${path}: ${message}`),
    includeTests: false,
    ...options,
  });
}

/** What a rule finds. `options` are the rule's own; `alongside` lists other rules that run with it. */
export function findings(
  id,
  files,
  { alongside = [], framework, layers = [], contracts = [], typeImports = true, ...options } = {},
) {
  const rules = RULES.filter((rule) => rule.id === id || alongside.includes(rule.id));
  assert.equal(rules.length, alongside.length + 1, `no rule ${id}`);
  const ruleSettings = {
    options: (rule) => ({ ...defaultsOf(rule), ...rule.id === id ? options : {} }),
    severity: () => undefined,
  };
  const architecture = { layers, contracts, typeImports };
  const { judgements } = runRules(modelOf(files, { framework }), {
    rules,
    catalogue,
    ruleSettings,
    architecture,
  });
  return judgements.filter(({ rule }) => rule.id === id);
}

/**
 * Declares a rule's tests as tables by name. `fires` rows are `[files, expected, options]`, where `expected` holds
 * the one finding's `symbol`, `severity` and `line`, and patterns for its `message` and `fix`; a list of those
 * stands for several findings. `spares` rows are `files` or `[files, options]`.
 */
export function testRule(id, { fires, spares }) {
  for (const [name, [files, expected, options]] of Object.entries(fires)) {
    Deno.test(`${id} fires on ${name}`, () => {
      const [found, wanted] = [findings(id, files, options), [expected].flat()];
      assert.equal(
        found.length,
        wanted.length,
        `found: ${found.map((f) => `${f.symbol}: ${f.message}`).join("; ")}`,
      );
      wanted.forEach((fields, i) => {
        for (const [key, value] of Object.entries(fields)) {
          const actual = key === "line"
            ? found[i].at.line
            : key === "path"
            ? found[i].at.module.path
            : found[i][key];
          if (value instanceof RegExp) assert.match(actual, value);
          else assert.deepEqual(actual, value);
        }
      });
    });
  }
  for (const [name, row] of Object.entries(spares)) {
    const [files, options] = [row].flat();
    Deno.test(`${id} spares ${name}`, () => {
      assert.deepEqual(findings(id, files, options).map((f) => `${f.symbol}: ${f.message}`), []);
    });
  }
}
