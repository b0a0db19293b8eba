/** Compares `--base` with two uncached scans of checked-out trees, using none of the product's own comparing. */
import { join } from "node:path";
import { type Finding, scan } from "../../mod.ts";
import type { Clone } from "./clone.ts";

const RANK = { info: 0, warning: 1, critical: 2 };
const OPTIONS = { severity: "info", history: false, baseline: false } as const;

/** Whether every difference over these commits, oldest first, comes from a move or from a group. */
export async function checkAgreement({ root, folder, git }: Clone, commits: string[]): Promise<boolean> {
  const fullScan = async (commit: string) => {
    await git("checkout", "--quiet", "--detach", commit);
    return (await scan(root, { ...OPTIONS, cache: false })).findings;
  };
  let [same, unexplained] = [0, 0];
  for (const commit of commits) {
    const [before, now] = [await fullScan(`${commit}^`), await fullScan(commit)];
    const report = await scan(root, { ...OPTIONS, base: `${commit}^`, cacheDir: join(folder, "cache") });
    const [earlier, later, reported] = [before, now, report.findings].map((findings) =>
      new Map(findings.map((finding) => [finding.fingerprint, finding]))
    );
    const gone = before.filter(({ fingerprint }) => !later.has(fingerprint));
    const differences = now.flatMap((finding) => {
      const old = earlier.get(finding.fingerprint);
      const expected = !old ? "new" : RANK[finding.severity] > RANK[old.severity] ? "worse" : "old";
      const actual = reported.get(finding.fingerprint)?.change?.kind ?? "old";
      if (expected === actual) return [];
      const why = explanation(finding, old ? [old] : gone, actual);
      return {
        why,
        what: `${finding.rule} ${finding.path} ${finding.symbol}: ${expected}, --base says ${actual}`,
      };
    });
    for (const { fingerprint, rule, path } of report.findings) {
      if (!later.has(fingerprint)) {
        differences.push({ why: undefined, what: `${rule} ${path}: in no full scan` });
      }
    }
    const { fixed, new: added, worse } = report.comparison!;
    if (fixed !== gone.length) {
      const arrived = now.filter(({ fingerprint }) => !earlier.has(fingerprint));
      const lasting = gone.filter((finding) => explanation(finding, arrived, "old")).length;
      differences.push({
        why: fixed < gone.length && gone.length - fixed <= lasting
          ? "the rest moved, or live on in a group"
          : undefined,
        what: `${gone.length} fingerprints are gone, --base says ${fixed} fixed`,
      });
    }
    console.log(
      `${commit.slice(0, 8)}  ${now.length} findings: ${added} new, ${worse} worse, ${fixed} fixed`,
    );
    for (const { what, why } of differences) console.log(`  ${what}: ${why ?? "UNEXPLAINED"}`);
    if (differences.length === 0) same++;
    unexplained += differences.filter(({ why }) => !why).length;
  }
  console.log(`${same} of ${commits.length} commits agree exactly. Unexplained differences: ${unexplained}.`);
  return unexplained === 0;
}

/** A fingerprint changes with its path and ignores a group's members, where `--base` does the opposite. */
function explanation(finding: Finding, others: Finding[], verdict: string): string | undefined {
  const places = ({ path, related }: Finding) => [path, ...related.map(({ path }) => path)];
  const content = ({ evidence, related }: Finding) =>
    JSON.stringify([evidence, related.map(({ note }) => note)]);
  const peers = others.filter(({ rule }) => rule === finding.rule);
  const moved = peers.find(({ path, symbol }) => path !== finding.path && symbol === finding.symbol);
  if (moved && verdict !== "new") return `it moved from ${moved.path}`;
  const own = new Set(places(finding));
  const group = finding.related.length > 0 &&
    peers.find((other) =>
      places(other).some((path) => own.has(path)) &&
      (verdict === "old" || content(other) !== content(finding))
    );
  return group ? `its group's members changed (was: ${group.message} Now: ${finding.message})` : undefined;
}
