/** Runs git, for reading only. */
import { relative, sep } from "node:path";
import { UsageError } from "../errors.ts";
import { may } from "../permissions.ts";
import { gitRootOf } from "./gitignore.ts";

/** A repository's own configuration must not make a scan run a program or fetch anything. */
const SAFE = [
  "core.fsmonitor=false",
  "log.showSignature=false",
  "protocol.allow=never",
  "core.quotePath=false",
]
  .flatMap((setting) => ["-c", setting]);
const ENVIRONMENT = {
  GIT_OPTIONAL_LOCKS: "0",
  GIT_NO_LAZY_FETCH: "1",
  GIT_ALLOW_PROTOCOL: "",
  GIT_LITERAL_PATHSPECS: "1",
};

/** Where it may run only git, Deno refuses to pass on the variables that choose a program's libraries. */
const WITHOUT_LOADER_SETTINGS = Object.fromEntries(
  [
    "LD_LIBRARY_PATH",
    "LD_PRELOAD",
    "DYLD_LIBRARY_PATH",
    "DYLD_FALLBACK_LIBRARY_PATH",
    "DYLD_INSERT_LIBRARIES",
  ]
    .map((variable) => [variable, ""]),
);

const decoder = new TextDecoder();

/** The repository that holds a project. */
export class Repository {
  /** The project root's path from the repository's top, ending in `/`; empty if they are the same. */
  readonly prefix: string;

  private constructor(readonly top: string, root: string, private readonly signal: AbortSignal | undefined) {
    this.prefix = top === root ? "" : `${relative(top, root).split(sep).join("/")}/`;
  }

  /** The repository around a root. `purpose` names what needs it, for the error if there is none. */
  static open(root: string, purpose: string, signal?: AbortSignal): Repository {
    const top = gitRootOf(root);
    if (top === undefined) {
      throw new UsageError(
        `${purpose} needs a git repository, and ${root} is not in one. Run it in a clone.`,
      );
    }
    if (!may({ name: "run", command: "git" })) {
      throw new UsageError(
        `${purpose} needs to run git. Put it on the PATH, and run Deno with --allow-run=git.`,
      );
    }
    return new Repository(top, root, signal);
  }

  /** A command's output. If it fails, git's own words are the error. */
  async text(...args: string[]): Promise<string> {
    return decoder.decode(await this.#bytes(args));
  }

  /** A command's output without its line end, or `undefined` if it answers no. */
  async ask(...args: string[]): Promise<string | undefined> {
    const output = await this.#run(args);
    return output.code === 1 ? undefined : decoder.decode(checked(output, args)).trimEnd();
  }

  /** The commit that a ref names, if it does. */
  commitOf(ref: string): Promise<string | undefined> {
    if (/^[-^]/.test(ref) || ref.includes("\0")) return Promise.resolve(undefined);
    return this.ask("rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`);
  }

  /** The current commit. `purpose` names what needs it. */
  async head(purpose: string): Promise<string> {
    const head = await this.commitOf("HEAD");
    if (head === undefined) {
      throw new UsageError(`${purpose} needs a commit, and this repository has none yet. Commit first.`);
    }
    return head;
  }

  /** The last commit that `HEAD` shares with a ref. */
  async mergeBase(ref: string): Promise<string> {
    const head = await this.head("--base");
    // Git has just read HEAD, so a failure is the ref's: `@{upstream}` of a branch that has none, say.
    const other = await this.commitOf(ref).catch(() => this.signal?.throwIfAborted());
    const base = other ? await this.ask("merge-base", head, other) : undefined;
    if (base) return base;
    const deepen = await this.ask("rev-parse", "--is-shallow-repository") === "true" &&
      "This clone is shallow: run `git fetch --unshallow`, or check out with `fetch-depth: 0`.";
    if (!other) {
      throw new UsageError(`Git knows no commit "${ref}". ${deepen || "Check the name, or fetch it."}`);
    }
    throw new UsageError(
      `HEAD and "${ref}" have no merge base. ${deepen || "Name a branch that this one grew from."}`,
    );
  }

  /** The content of each blob; none for one that is missing. */
  async blobs(ids: string[]): Promise<(Uint8Array | undefined)[]> {
    if (ids.length === 0) return [];
    const output = await this.#bytes(["cat-file", "--batch", "--buffer"], ids.join("\n") + "\n");
    let at = 0;
    return ids.map(() => {
      const start = output.indexOf(10, at) + 1;
      const [, type, size] = decoder.decode(output.subarray(at, start)).split(" ");
      at = type === "blob" ? start + Number(size) + 1 : start;
      return type === "blob" ? output.slice(start, at - 1) : undefined;
    });
  }

  /** The content of one blob, for a caller that cannot wait. */
  blobSync(id: string): Uint8Array | undefined {
    const { success, stdout } = this.#command(["cat-file", "blob", id], "null").outputSync();
    return success ? stdout : undefined;
  }

  async #bytes(args: string[], input?: string): Promise<Uint8Array> {
    return checked(await this.#run(args, input), args);
  }

  async #run(args: string[], input?: string): Promise<Deno.CommandOutput> {
    let child: Deno.ChildProcess;
    try {
      child = this.#command(args, input === undefined ? "null" : "piped").spawn();
    } catch (error) {
      if (error instanceof Deno.errors.NotFound) {
        throw new UsageError("Git is not installed, or not on the PATH. Install it.");
      }
      throw error instanceof Deno.errors.NotCapable
        ? new UsageError(`Cannot run git: ${error.message}`)
        : error;
    }
    // If git stops reading, its exit code says why.
    const feeding = input === undefined
      ? undefined
      : new Response(input).body!.pipeTo(child.stdin).catch(() => {});
    const [output] = await Promise.all([child.output(), feeding]);
    this.signal?.throwIfAborted();
    return output;
  }

  #command(args: string[], stdin: "null" | "piped"): Deno.Command {
    const { top: cwd, signal } = this;
    return new Deno.Command("git", {
      args: [...SAFE, ...args],
      cwd,
      env: may({ name: "run" }) ? ENVIRONMENT : { ...ENVIRONMENT, ...WITHOUT_LOADER_SETTINGS },
      stdin,
      stdout: "piped",
      stderr: "piped",
      signal,
    });
  }
}

function checked({ success, stdout, stderr }: Deno.CommandOutput, args: string[]): Uint8Array {
  if (success) return stdout;
  throw new UsageError(`git ${args[0]} failed: ${decoder.decode(stderr).replace(/^fatal: /, "").trim()}`);
}
