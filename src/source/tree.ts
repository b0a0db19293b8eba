import type { Language } from "../languages/language.ts";
import type { Problem } from "../report/types.ts";

/** A source file of a `SourceTree`. */
export interface SourceFile {
  /** Its path from the root, with `/`. */
  path: string;
  language: Language;
  dialect: string;
  size: number;
}

/** The files of a project at one moment. */
export interface SourceTree {
  /** The absolute path of the root folder. */
  root: string;
  /** Sorted by path. */
  files: SourceFile[];
  /** The other files that import resolution reads, sorted. */
  manifests: string[];
  /** What could not be listed. */
  problems: Problem[];
  /** A file's text, if it can be read. */
  read(path: string): string | undefined;
}
