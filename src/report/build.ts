import { compareText, sumBy } from "../algorithms/collections.ts";
import { hashText } from "../algorithms/hash.ts";
import type { Model } from "../model/model.ts";
import type { Key, Rule } from "../rules/rule.ts";
import type { Judgement } from "../rules/run.ts";
import { healthOf } from "./health.ts";
import { scoreOf } from "./score.ts";
import { SEVERITIES } from "./severity.ts";
import type { Counts, FailOn, Finding, Problem, Report, Severity } from "./types.ts";

export interface ReportInput {
  model: Model;
  problems: Problem[];
  notices: string[];
  failOn: FailOn;
  isTarget(path: string): boolean;
  isShown(rule: Rule, severity: Severity): boolean;
}

/** Turns judgements into the report for the paths that were named. */
export function buildReport(judgements: Judgement[], input: ReportInput): Report {
  const { model, failOn, isTarget, isShown } = input;
  const isInTarget = (key: Key) => typeof key !== "string" && isTarget(key.path);
  const concerned = judgements.filter(({ at, parts }) =>
    isTarget(at.module.path) || parts?.some((part) => part.some(isInTarget))
  );
  const counts: Counts = { critical: 0, warning: 0, info: 0 };
  for (const { severity } of concerned) counts[severity]++;

  const fingerprints = fingerprintsOf(concerned);
  const modules = model.modules.filter(({ path }) => isTarget(path));
  const judgedLines = sumBy(modules, (module) => module.judged ? module.codeLines : 0);
  return {
    schemaVersion: 1,
    summary: {
      files: modules.length,
      lines: sumBy(modules, ({ lines }) => lines),
      ...counts,
      score: scoreOf(counts, judgedLines),
    },
    failOn,
    findings: concerned.flatMap((judgement, i) =>
      isShown(judgement.rule, judgement.severity) ? findingOf(judgement, fingerprints[i]) : []
    )
      .sort(byGravityThenPlace),
    ...healthOf(modules, concerned),
    problems: input.problems.filter(({ path }) => isTarget(path) || path === "."),
    notices: input.notices,
  };
}

/** Findings that nothing else tells apart are numbered in the order in which their rule gave them. */
function fingerprintsOf(judgements: Judgement[]): string[] {
  const seen = new Map<string, number>();
  return judgements.map(({ rule, at, symbol, key = [] }) => {
    const identity = [
      rule.id,
      at.module.path,
      symbol,
      ...key.map((part) => typeof part === "string" ? part : part.path),
    ].join("\0");
    const repeats = seen.get(identity) ?? 0;
    seen.set(identity, repeats + 1);
    return hashText(repeats === 0 ? identity : `${identity}\0${repeats}`);
  });
}

function findingOf(
  { rule, severity, at, symbol, message, fix, evidence, related }: Judgement,
  fingerprint: string,
): Finding {
  return {
    rule: rule.id,
    severity,
    path: at.module.path,
    line: at.line,
    column: at.column,
    endLine: at.endLine ?? at.line,
    symbol,
    message,
    fix,
    evidence: evidence ?? {},
    related: related?.map(({ at, note }) => ({ path: at.module.path, line: at.line, note })) ?? [],
    fingerprint,
  };
}

function byGravityThenPlace(a: Finding, b: Finding): number {
  return SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) || compareText(a.path, b.path) ||
    a.line - b.line || a.column - b.column || compareText(a.rule, b.rule);
}
