import { compareText } from "../algorithms/collections.ts";
import { hashText } from "../algorithms/hash.ts";
import type { Assessment, Run } from "../assess.ts";
import type { News } from "../history/news.ts";
import type { Judgement } from "../rules/run.ts";
import { keepBackground } from "./background.ts";
import { healthOf } from "./health.ts";
import { prioritiser } from "./priority.ts";
import { countsOf } from "./score.ts";
import { SEVERITIES } from "./severity.ts";
import type { Finding, Report } from "./types.ts";

/** The report on the paths that were named. */
export function buildReport(
  assessment: Assessment,
  { findings: news, ...compared }: News,
  run: Run,
): Report {
  const { project, settings } = run;
  const { model, judgements, summary, problems, notices } = assessment;
  const fingerprints = fingerprintsOf(judgements);
  const priorityOf = prioritiser(model);
  const findings = judgements.flatMap((judgement, i) => {
    if (!news.has(judgement) || !settings.isShown(judgement.rule, judgement.severity)) return [];
    const finding = findingOf(judgement, fingerprints[i], priorityOf(judgement));
    if (news.get(judgement)) finding.change = news.get(judgement);
    return finding;
  });
  const report: Report = {
    schemaVersion: 1,
    summary: { ...summary, ...countsOf(news.keys()) },
    failOn: settings.failOn,
    ...compared,
    findings: findings.sort(byGravityThenPlace),
    ...healthOf(model.modules.filter(({ path }) => project.isTarget(path)), judgements, model.history),
    problems: problems.filter(({ path }) => project.isTarget(path) || path === "."),
    notices: [...project.notices, ...notices],
  };
  keepBackground(report, assessment, run);
  return report;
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
  priority: number,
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
    priority,
  };
}

function byGravityThenPlace(a: Finding, b: Finding): number {
  return SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) || compareText(a.path, b.path) ||
    a.line - b.line || a.column - b.column || compareText(a.rule, b.rule);
}
