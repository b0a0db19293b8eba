/** What some formats need beyond the JSON report. It is kept beside a report, so that the JSON stays small. */
import { basename, relative, sep } from "node:path";
import type { Assessment, Run } from "../assess.ts";
import type { ImportKind } from "../facts/facts.ts";
import type { Framework } from "../model/types.ts";
import { RULES } from "../rules/registry.ts";
import type { Rule } from "../rules/rule.ts";
import { gitRootOf } from "../source/gitignore.ts";
import type { Report } from "./types.ts";

export const IMPORT_KINDS: ImportKind[] = ["load", "deferred", "type"];

/** A class, as the audit lists it. */
export interface ClassRow {
  path: string;
  line: number;
  endLine: number;
  name: string;
  fields: number;
  methods: number;
  framework: Framework;
}

export interface Background {
  /** The name of the project's root folder. */
  name: string;
  /** That folder's path from the top of its repository, ending in `/`; empty if they are the same. */
  prefix: string;
  /** The rules that ran, custom ones too. */
  rules: Rule[];
  /** The judged classes under the paths named. */
  classes: ClassRow[];
  /** The paths of the judged modules. */
  modules: string[];
  /** Four numbers for each import among those: the importer, the imported, the line and the index in `IMPORT_KINDS`. */
  imports: number[];
  /** A file's lines, as it was scanned. */
  linesOf(path: string): string[] | undefined;
}

/** For a report that has been through JSON, and so has lost its own. */
const BARE: Background = {
  name: "project",
  prefix: "",
  rules: RULES,
  classes: [],
  modules: [],
  imports: [],
  linesOf: () => undefined,
};

const backgrounds = new WeakMap<Report, Background>();

export function backgroundOf(report: Report): Background {
  return backgrounds.get(report) ?? BARE;
}

/** Keeps a report's background. It holds nothing of the model, which can then be freed. */
export function keepBackground(
  report: Report,
  { model, tree }: Assessment,
  { project, settings }: Run,
): void {
  const modules = model.modules.filter(({ judged }) => judged);
  const indexes = new Map(modules.map((module, i) => [module, i]));
  const imports: number[] = [];
  const classes: ClassRow[] = [];
  modules.forEach((module, from) => {
    for (const { to, line, kind } of module.imports) {
      if (to?.judged) imports.push(from, indexes.get(to)!, line, IMPORT_KINDS.indexOf(kind));
    }
    for (
      const { line, endLine, symbol, fields, methods, framework } of project.isTarget(module.path)
        ? module.classes
        : []
    ) {
      classes.push({
        path: module.path,
        line,
        endLine,
        name: symbol,
        fields: fields.length,
        methods: methods.length,
        framework,
      });
    }
  });
  const fromTop = relative(gitRootOf(project.root) ?? project.root, project.root).split(sep).join("/");
  backgrounds.set(report, {
    name: basename(project.root),
    prefix: fromTop && `${fromTop}/`,
    rules: settings.rules,
    classes,
    modules: modules.map(({ path }) => path),
    imports,
    linesOf: lineReader(tree.read),
  });
}

function lineReader(read: (path: string) => string | undefined): Background["linesOf"] {
  const known = new Map<string, string[] | undefined>();
  return (path) => (known.has(path) ? known : known.set(path, read(path)?.split("\n"))).get(path);
}
