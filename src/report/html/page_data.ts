/** What the page is given. Its scripts take their types from here. */
import { backgroundOf } from "../background.ts";
import { excerptOf } from "../excerpt.ts";
import { ranked } from "../ranking.ts";
import { comparisonLines } from "../sentences.ts";
import type { Finding, Health, Problem, Related, Report, Summary } from "../types.ts";

/** These keep the page of a million lines to a few megabytes. */
const [MAX_EXCERPTS, EXCERPT_LINES, MAX_RELATED] = [3000, 8, 12];
const BOUNDARY_RULES = ["layer-violation", "layer-bypass", "broken-contract"];

export interface PageFinding
  extends Pick<Finding, "rule" | "severity" | "path" | "line" | "symbol" | "message" | "fix" | "change"> {
  id: string;
  excerpt: string[];
  related: Related[];
  moreRelated: number;
  /** The parts of a class that could leave it. */
  split?: { topic: string; methods: string[]; fields: string[] }[];
  /** The files of a scattered feature, by package. */
  cluster?: Record<string, string[]>;
}

export interface PageData {
  name: string;
  summary: Summary;
  remarks: string[];
  problems: Problem[];
  reasons: Record<string, string>;
  /** In the order in which to fix them. */
  findings: PageFinding[];
  files: Health[];
  packages: Health[];
  /** As in `Background`. */
  modules: string[];
  imports: number[];
  /** The imports to remove to break cycles, as `importer:line>imported`. */
  cuts: string[];
  /** The imports that break a layer or a contract, as `importer:line`. */
  violations: string[];
}

export function pageData(report: Report): PageData {
  const background = backgroundOf(report);
  const { summary, findings, files, packages, problems, notices } = report;
  const cutsOf = ({ evidence }: Finding) =>
    Array.isArray(evidence.cut) ? evidence.cut as { from: string; to: string; lines?: number[] }[] : [];
  return {
    name: background.name,
    summary,
    remarks: [...comparisonLines(report), ...notices],
    problems,
    reasons: Object.fromEntries(background.rules.map(({ id, reason, summary }) => [id, reason ?? summary])),
    findings: ranked(findings).map((finding, rank) => {
      const { rule, severity, path, line, symbol, message, fix, change, related, evidence, fingerprint } =
        finding;
      const isCluster = rule === "shotgun-surgery";
      return {
        ...{ id: fingerprint, rule, severity, path, line, symbol, message, fix, change },
        excerpt: rank < MAX_EXCERPTS && !isCluster ? excerptOf(finding, background, EXCERPT_LINES) : [],
        related: related.slice(0, MAX_RELATED),
        moreRelated: Math.max(0, related.length - MAX_RELATED),
        split: rule === "god-class" || rule === "low-cohesion"
          ? evidence.split as PageFinding["split"]
          : undefined,
        cluster: isCluster ? evidence.packages as PageFinding["cluster"] : undefined,
      };
    }),
    files,
    packages,
    modules: background.modules,
    imports: background.imports,
    cuts: findings.filter(({ severity }) => severity !== "info").flatMap(cutsOf).flatMap((
      { from, to, lines = [] },
    ) => lines.map((line) => `${from}:${line}>${to}`)),
    violations: findings.filter(({ rule }) => BOUNDARY_RULES.includes(rule)).flatMap((
      finding,
    ) => [finding, ...finding.related])
      .map(({ path, line }) => `${path}:${line}`),
  };
}
