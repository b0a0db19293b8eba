import { cpSync, globSync, rmSync } from "node:fs";
import { join } from "node:path";
import { runCommand } from "./subprocess.ts";

const GIT = [
  "git",
  "-c",
  "user.name=Bench",
  "-c",
  "user.email=bench@example.com",
  "-c",
  "gc.auto=0",
  "-c",
  "commit.gpgSign=false",
] as const;

/** A corpus with the places that trials need. Those that edit it work on a copy, in a repository of its own. */
export class Workspace {
  readonly #scratch = Deno.makeTempDirSync({ prefix: "plumbline-bench-" });
  readonly clone: string = join(this.#scratch, "clone");
  /** The cache that warm scans of the clone share. */
  readonly cache: string = join(this.#scratch, "cache");
  #edits = 0;

  constructor(readonly corpus: string) {}

  emptyCache(): string {
    const folder = join(this.#scratch, "empty");
    rmSync(folder, { recursive: true, force: true });
    return folder;
  }

  /** A folder with only the corpus's Python file of median size. */
  oneFile(): string {
    const folder = join(this.#scratch, "one");
    cpSync(join(this.corpus, this.#medianFile), join(folder, "module.py"));
    return folder;
  }

  async makeClone(): Promise<void> {
    cpSync(this.corpus, this.clone, { recursive: true });
    await this.git("init", "--quiet");
    await this.git("add", "--all", "--force");
    await this.git("commit", "--quiet", "--no-verify", "--message=Start");
  }

  /** Gives that file of the clone one more class, which no scan has seen, and stages it. */
  async edit(): Promise<void> {
    const name = `bench_edit_${++this.#edits}`;
    const added = `\n\nclass ${name}:\n    def run(self, job):\n        return job.size + 1\n`;
    Deno.writeTextFileSync(join(this.clone, this.#medianFile), added, { append: true });
    await this.git("add", this.#medianFile);
  }

  async git(...args: string[]): Promise<void> {
    await runCommand([...GIT, ...args], this.clone);
  }

  [Symbol.dispose](): void {
    rmSync(this.#scratch, { recursive: true, force: true });
  }

  #median: string | undefined;

  /** Tests are left out, as most rules pass over them. */
  get #medianFile(): string {
    if (this.#median) return this.#median;
    const files = globSync("**/*.py", { cwd: this.corpus }).filter((path) => !path.includes("test")).sort()
      .map((path) => ({ path, size: Deno.statSync(join(this.corpus, path)).size })).sort((a, b) =>
        a.size - b.size
      );
    return this.#median = files[files.length >> 1].path;
  }
}
