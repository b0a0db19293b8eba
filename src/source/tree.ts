import type { LanguageEntry } from "../languages/language.ts";
import type { Problem } from "../report/types.ts";

/** A source file of a `SourceTree`. */
export interface SourceFile {
  /** Its path from the root, with `/`. */
  path: string;
  language: LanguageEntry;
  dialect: string;
  /** Its size on disk; 0 in a tree from git, which does not list it. */
  size: number;
  /** Its git blob id, once that is known. */
  blob?: string;
  /** On disk: metadata that is sure to change with its content. A file too fresh for that has none. */
  stamp?: string;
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
  /** For a tree from git: the content of each file; none for one whose object is missing. */
  load?(files: SourceFile[]): Promise<(Uint8Array | undefined)[]>;
}
