/** Remembers what the rules found in a tree, so that a base or a past commit is judged only once. */
import { hashText } from "../algorithms/hash.ts";
import type { Assessment, Run } from "../assess.ts";
import type { Summary } from "../report/types.ts";
import type { SourceTree } from "../source/tree.ts";
import { type Mark, markOf } from "./marks.ts";
import { RULES_VERSION } from "./version.ts";

/** What a comparison or a trend needs of a tree. */
export interface Verdict {
  marks: Mark[];
  summary: Summary;
}

/** A verdict holds only while the files that it consulted, such as a `tsconfig.json`, say the same. */
interface Remembered extends Verdict {
  consulted: string[];
  said: string;
}

/** The verdict on a tree that was judged, without history. It is remembered, unless it rests on a skipped file. */
export function verdictOf({ tree, all, summary, problems, consulted }: Assessment, run: Run): Verdict {
  const verdict = { marks: all.map((judgement) => markOf(judgement)), summary };
  if (isRepeatable(run) && !problems.some(({ skipped }) => skipped)) {
    const remembered: Remembered = {
      ...verdict,
      consulted: [...consulted.keys()],
      said: hashOfTexts([...consulted.values()]),
    };
    run.store.note(keyOf(tree, run), JSON.stringify(remembered));
  }
  return verdict;
}

/** The verdict on a tree from git, if the same content has been judged by the same rules and settings. */
export async function recallVerdict(tree: SourceTree, run: Run): Promise<Verdict | undefined> {
  const text = isRepeatable(run) ? await run.store.recall(keyOf(tree, run)) : undefined;
  if (text === undefined) return undefined;
  const remembered: Remembered = JSON.parse(text);
  return remembered.said === hashOfTexts(remembered.consulted.map((path) => tree.read(path)))
    ? remembered
    : undefined;
}

/** There is no telling whether a custom rule has changed. */
function isRepeatable({ options }: Run): boolean {
  return !options.rules?.length;
}

function keyOf(tree: SourceTree, { project, settings, options }: Run): string {
  const { config, nested, targets, includes } = project;
  const { includeTests, framework } = settings;
  const { select, ignore } = options;
  const files = tree.files.flatMap(({ path, blob }) => includes(path) ? `${blob}${path}` : []);
  const inputs = [
    RULES_VERSION,
    config,
    nested,
    targets,
    select,
    ignore,
    includeTests,
    framework,
    files,
    tree.manifests,
  ];
  return hashText(JSON.stringify(inputs));
}

function hashOfTexts(texts: (string | undefined)[]): string {
  return hashText(JSON.stringify(texts));
}
