/** SARIF 2.1.0, for code scanning. Paths start at the top of the repository, where its readers look for them. */
import { explain } from "../rules/manual.ts";
import type { Rule } from "../rules/rule.ts";
import { VERSION } from "../version.ts";
import { backgroundOf } from "./background.ts";
import type { Report } from "./types.ts";

const LEVELS = { critical: "error", warning: "warning", info: "note" };
/** GitHub keeps no more than this for a result. */
const MAX_RELATED = 100;

/** In a message, brackets make links and braces make placeholders. */
const message = (text: string) => ({ text: text.replace(/[[\]\\]/g, "\\$&").replace(/[{}]/g, "$&$&") });

export function sarif(report: Report): string {
  const { prefix, rules } = backgroundOf(report);
  const location = (path: string, region: object) => ({
    physicalLocation: {
      artifactLocation: {
        uri: (prefix + path).toWellFormed().split("/").map(encodeURIComponent).join("/"),
        uriBaseId: "%SRCROOT%",
      },
      region,
    },
  });
  const indexes = new Map(rules.map(({ id }, i) => [id, i]));
  const results = report.findings.map((finding) => ({
    ruleId: finding.rule,
    ruleIndex: indexes.get(finding.rule),
    level: LEVELS[finding.severity],
    message: message(`${finding.symbol}: ${finding.message} Fix: ${finding.fix}`),
    locations: [{
      ...location(finding.path, {
        startLine: finding.line,
        startColumn: finding.column,
        endLine: finding.endLine,
      }),
      logicalLocations: [{ fullyQualifiedName: finding.symbol }],
    }],
    relatedLocations: finding.related.slice(0, MAX_RELATED).map(({ path, line, note }, i) => ({
      id: i + 1,
      ...location(path, { startLine: line }),
      message: message(note),
    })),
    partialFingerprints: { "plumbline/v1": finding.fingerprint },
    baselineState: finding.change && (finding.change.kind === "new" ? "new" : "updated"),
    properties: { priority: finding.priority },
  }));
  const invocation = {
    executionSuccessful: true,
    toolExecutionNotifications: report.problems.map(({ path, line, message: text, skipped }) => {
      return {
        level: skipped ? "error" : "warning",
        message: message(text),
        locations: [location(path, { startLine: line })],
      };
    }),
    toolConfigurationNotifications: report.notices.map((notice) => ({
      level: "warning",
      message: message(notice),
    })),
  };
  const driver = { name: "Plumbline", semanticVersion: VERSION, rules: rules.map(descriptor) };
  const run = { tool: { driver }, columnKind: "utf16CodeUnits", invocations: [invocation], results };
  return JSON.stringify(
    { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] },
    null,
    2,
  ) + "\n";
}

function descriptor(rule: Rule): object {
  const { id, summary, reason = summary, severity, group } = rule;
  return {
    id,
    shortDescription: { text: summary.split(/(?<=\.) /)[0] },
    fullDescription: { text: summary },
    help: { text: reason, markdown: explain(rule, 3) },
    defaultConfiguration: { level: LEVELS[severity] },
    properties: { tags: ["maintainability", group] },
  };
}
