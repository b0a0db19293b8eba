/** `plumbline-baseline.json`: the findings that a team has accepted. */
import { join } from "node:path";
import { compareText } from "../algorithms/collections.ts";
import { readConfigText } from "../config/load.ts";
import { causeOf, UsageError } from "../errors.ts";
import { SEVERITIES } from "../report/severity.ts";
import { writeAtomically } from "../source/atomic.ts";
import { statOf } from "../source/files.ts";
import type { Mark } from "./marks.ts";

export const BASELINE_FILE = "plumbline-baseline.json";
const VERSION = 1;
const REMEDY = "Restore it from git, or delete it and run `plumbline baseline`.";

/** A project's accepted findings, if it has a baseline. */
export function readBaseline(root: string): Mark[] | undefined {
  const path = join(root, BASELINE_FILE);
  if (!statOf(path)) return undefined;
  const text = readConfigText(path, BASELINE_FILE);
  let stored: { schemaVersion?: unknown; findings?: unknown } | null;
  try {
    stored = JSON.parse(text);
  } catch (error) {
    const conflicted = /^<{7}/m.test(text);
    throw new UsageError(
      `${BASELINE_FILE} ${
        conflicted ? "has a merge conflict" : `is not valid JSON: ${causeOf(error)}`
      }. ${REMEDY}`,
    );
  }
  if (typeof stored?.schemaVersion === "number" && stored.schemaVersion > VERSION) {
    throw new UsageError(
      `${BASELINE_FILE} has version ${stored.schemaVersion}, from a newer Plumbline. Upgrade to read it.`,
    );
  }
  if (stored?.schemaVersion !== VERSION || !Array.isArray(stored.findings)) {
    throw new UsageError(
      `${BASELINE_FILE} is not a baseline: it needs "schemaVersion" and "findings". ${REMEDY}`,
    );
  }
  const bad = stored.findings.findIndex((entry) => !isMark(entry));
  if (bad >= 0) {
    throw new UsageError(
      `${BASELINE_FILE}: findings[${bad}] needs a rule, path, symbol and severity. ${REMEDY}`,
    );
  }
  return stored.findings;
}

function isMark(entry: Partial<Mark> | null): boolean {
  const { rule, path, symbol, severity, key = "", parts = [] } = entry ?? {};
  return Array.isArray(parts) &&
    [rule, path, symbol, key, ...parts].every((value) => typeof value === "string") &&
    SEVERITIES.includes(severity!);
}

/** Writes a baseline, sorted, with a line for each finding and for each part, so that diffs stay small. */
export function writeBaseline(root: string, marks: Mark[]): void {
  const lines = marks.map(({ path, rule, symbol, key, severity, parts }) => {
    const head = JSON.stringify({ path, rule, symbol, key, severity });
    return parts
      ? `${head.slice(0, -1)},"parts":[${
        parts.map((part) => `\n      ${JSON.stringify(part)}`).join(",")
      }\n    ]}`
      : head;
  }).sort(compareText);
  const findings = lines.map((line) => `\n    ${line}`).join(",");
  writeAtomically(
    join(root, BASELINE_FILE),
    `{\n  "schemaVersion": ${VERSION},\n  "findings": [${findings}\n  ]\n}\n`,
  );
}
