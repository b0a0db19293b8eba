import { type CorpusName, corpusPath, SCRIPTS_GLOB, trpcPath } from "../corpora.ts";
import { projectPath } from "../subprocess.ts";

/** A code base to judge findings in. */
export interface Corpus {
  name: string;
  /** Its folder, downloaded on first use. */
  locate(): Promise<string>;
}

/** Corpora that are sampled together, and the folder of their labels. */
export interface Suite {
  corpora: readonly Corpus[];
  labels: string;
  /** Globs of the files in other languages. */
  exclude?: string[];
}

const PYTHON: readonly CorpusName[] = [
  "django",
  "sqlalchemy",
  "homeassistant",
  "prefect",
  "pretix",
  "wagtail",
  "apache-superset",
];

const TYPESCRIPT: readonly CorpusName[] = ["effect", "rxjs", "mobx", "prosemirror-view", "yjs"];

/** Only false claims are mended from these, so that they show what a new user would see. */
const UNSEEN: readonly CorpusName[] = ["hls.js", "maplibre-gl", "discord.js"];

/** What `--suite` chooses from. Another language is one more entry. */
export const SUITES: ReadonlyMap<string, Suite> = new Map([
  ["python", {
    corpora: PYTHON.map((name) => ({ name, locate: () => corpusPath(name) })),
    labels: projectPath("bench/accuracy/labels"),
    exclude: [SCRIPTS_GLOB],
  }],
  ["typescript", {
    corpora: [...TYPESCRIPT.map((name) => ({ name, locate: () => corpusPath(name) })), {
      name: "trpc",
      locate: trpcPath,
    }],
    labels: projectPath("bench/accuracy/labels/typescript"),
  }],
  ["typescript-unseen", {
    corpora: UNSEEN.map((name) => ({ name, locate: () => corpusPath(name) })),
    labels: projectPath("bench/accuracy/labels/typescript"),
  }],
]);
