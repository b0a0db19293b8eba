/** The JSON Schema of `scan --format json`. A test holds real reports against it, with no field left undescribed. */

type Schema = Record<string, unknown>;

const [text, flag] = [{ type: "string" }, { type: "boolean" }];
const [total, position] = [0, 1].map((minimum) => ({ type: "integer", minimum }));
const score = { type: "number", minimum: 0, maximum: 10 };
const listOf = (items: Schema): Schema => ({ type: "array", items });
const counts = { critical: total, warning: total, info: total };
const severities = ["critical", "warning", "info"];

function object(required: Record<string, Schema>, optional: Record<string, Schema> = {}): Schema {
  return { type: "object", required: Object.keys(required), properties: { ...required, ...optional } };
}

const finding = object({
  rule: text,
  severity: { enum: severities },
  path: text,
  line: position,
  column: position,
  endLine: position,
  symbol: text,
  message: text,
  fix: text,
  evidence: { type: "object", description: "The measurements. Each rule has its own keys." },
  related: listOf(object({ path: text, line: position, note: text })),
  fingerprint: text,
  priority: { type: "number", minimum: 0 },
}, { change: object({ kind: { enum: ["new", "worse"] }, note: text }) });

const health = listOf(object({ path: text, codeLines: total, ...counts, score }, { churn: total }));

export function reportJsonSchema(): string {
  const report = object({
    schemaVersion: { const: 1 },
    summary: object({ files: total, lines: total, ...counts, score }),
    failOn: { enum: [...severities, "never"] },
    findings: listOf(finding),
    packages: health,
    files: health,
    problems: listOf(object({ path: text, line: position, kind: text, message: text, skipped: flag })),
    notices: listOf(text),
  }, {
    comparison: object({
      base: { type: ["string", "null"] },
      new: total,
      worse: total,
      fixed: total,
      scoreBefore: score,
    }),
    baseline: object({ accepted: total, stale: listOf(object({ rule: text, path: text, symbol: text })) }),
  });
  const about = {
    title: "Plumbline scan report",
    description: "Paths start at the project root. Later releases may add fields.",
  };
  return JSON.stringify(
    { $schema: "http://json-schema.org/draft-07/schema#", ...about, ...report },
    null,
    2,
  ) + "\n";
}
