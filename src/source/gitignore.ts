import { join, relative } from "node:path";
import { type Ignore, ignore } from "../deps/ignore.ts";
import { foldersUp, statOf, textOf } from "./files.ts";

/** The `.gitignore` files in force in a folder, innermost first. */
export class Gitignore {
  static readonly none = new Gitignore(undefined, (path) => path);

  private constructor(
    private readonly rules: Ignore | undefined,
    /** Turns a path from the project root into one from these rules' folder. */
    private readonly locate: (path: string) => string,
    private readonly outer?: Gitignore,
  ) {}

  /** The rules that the repository lays on the project root from above. None, if they ignore the root itself. */
  static above(root: string): Gitignore {
    const top = gitRootOf(root);
    if (top === undefined) return Gitignore.none;
    const folders = foldersUp(root).filter((folder) => folder.length >= top.length).reverse();
    const files = [
      [top, ".git/info/exclude"],
      ...folders.slice(0, -1).map((folder) => [folder, ".gitignore"]),
    ];
    const rules = files.reduce((outer, [folder, file]) => {
      const prefix = relative(folder, root).replaceAll("\\", "/");
      return outer.#with(textOf(join(folder, file)), (path) => prefix ? `${prefix}/${path}` : path);
    }, Gitignore.none);
    return top !== root && rules.ignores("") ? Gitignore.none : rules;
  }

  /** These rules, and those in the text of the `.gitignore` of `folder`, a path from the root. */
  entering(folder: string, text: string | undefined): Gitignore {
    const skip = folder ? folder.length + 1 : 0;
    return this.#with(text, (path) => path.slice(skip));
  }

  /** Whether a path from the root is ignored. A folder's path ends in `/`. */
  ignores(path: string): boolean {
    if (!this.rules) return false;
    const { ignored, unignored } = this.rules.test(this.locate(path));
    return ignored || (!unignored && this.outer!.ignores(path));
  }

  #with(text: string | undefined, locate: (path: string) => string): Gitignore {
    if (!text || !/^[^#\s]/m.test(text)) return this;
    return new Gitignore(ignore({ ignorecase: false, allowRelativePaths: true }).add(text), locate, this);
  }
}

/** The top folder of the repository or work tree that holds `folder`. */
export function gitRootOf(folder: string): string | undefined {
  return foldersUp(folder).find((candidate) => statOf(join(candidate, ".git")));
}
