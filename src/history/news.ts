/** Narrows a scan's findings to what is news: not in the base, and not accepted in the baseline. */
import { assess, type Assessment, type Run } from "../assess.ts";
import type { Change, Report } from "../report/types.ts";
import type { Judgement } from "../rules/run.ts";
import { compare } from "./compare.ts";
import { type Mark, markOf, needsHistory } from "./marks.ts";
import { renamesBetween, type Side } from "./renames.ts";
import type { Trees } from "./trees.ts";
import { recallVerdict, type Verdict, verdictOf } from "./verdicts.ts";

/** The findings that are left, each with its change if it was compared, and what the report says of the comparing. */
export interface News extends Pick<Report, "comparison" | "baseline"> {
  findings: Map<Judgement, Change | undefined>;
}

/** What a scan is compared with. */
export interface Earlier {
  base?: Verdict & { commit: string | undefined };
  accepted?: Mark[];
}

/** The verdict on a comparison's base, with its files under their present paths. */
export async function baseOf({ base, commit }: Trees, now: Assessment, run: Run): Promise<Earlier["base"]> {
  const paths = new Set(now.tree.files.map(({ path }) => path));
  const earlier = base.files.filter(({ path }) => run.project.includes(path));
  const kept = earlier.filter(({ path }) => paths.has(path)).length;
  // Renames are found from both models, and there can be none unless some files have gone and others come.
  const recalled = kept < earlier.length && kept < paths.size ? undefined : await recallVerdict(base, run);
  if (recalled) return { ...recalled, commit };
  const assessment = await assess(base, run);
  const { marks, summary } = verdictOf(assessment, run);
  const renamed = renamesBetween(sideOf(assessment), sideOf(now));
  return {
    commit,
    summary,
    marks: renamed.size === 0 ? marks : assessment.all.map((judgement) => markOf(judgement, renamed)),
  };
}

export function newsOf(now: Assessment, { base, accepted }: Earlier, run: Run): News {
  const news: News = { findings: new Map(now.judgements.map((judgement) => [judgement, undefined])) };
  // What is compared now is often the next base.
  const marks = base
    ? verdictOf(now, run).marks
    : accepted
    ? now.all.map((judgement) => markOf(judgement))
    : [];
  const narrow = (before: Mark[]): Mark[] => {
    const { changes, gone } = compare(before, marks);
    now.all.forEach((judgement, i) =>
      changes[i] && news.findings.has(judgement)
        ? news.findings.set(judgement, changes[i])
        : news.findings.delete(judgement)
    );
    return gone;
  };
  if (accepted) {
    const comparable = now.model.history ? accepted : accepted.filter((mark) => !needsHistory(mark));
    const stale = narrow(comparable).filter((mark) => isCovered(mark, run)).map(({ rule, path, symbol }) => ({
      rule,
      path,
      symbol,
    }));
    news.baseline = { accepted: now.judgements.length - news.findings.size, stale };
  }
  if (base) {
    const fixed = narrow(base.marks).filter((mark) => isCovered(mark, run)).length;
    const added = [...news.findings.values()].filter((change) => change!.kind === "new").length;
    const scoreBefore = base.summary.score;
    news.comparison = {
      base: base.commit ?? null,
      new: added,
      worse: news.findings.size - added,
      fixed,
      scoreBefore,
    };
  }
  return news;
}

/** Whether this scan would have found it, were it still there. */
export function isCovered({ rule, path }: Mark, { project, settings }: Run): boolean {
  return project.isTarget(path) && settings.rules.some(({ id }) => id === rule);
}

function sideOf({ model, tree }: Assessment): Side {
  return { model, blobs: new Map(tree.files.map(({ path, blob }) => [path, blob])) };
}
