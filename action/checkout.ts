/** Makes the checkout hold what a comparison needs. */
import { dirname } from "node:path";
import type { PullRequest } from "./inputs.ts";

/** The commit to compare a pull request with. If it cannot be fetched, the scan says so, with the remedy. */
export async function prepareBase(path: string, { base, head }: PullRequest): Promise<string> {
  const git = (...args: string[]) => ask(path, args);
  const commit = await git("rev-parse", "HEAD");
  if (!commit) return base.sha;
  // The commit's own text names its parents even where a shallow clone hides them.
  const header = (await git("cat-file", "commit", commit) ?? "").split("\n\n")[0];
  const parents = [...header.matchAll(/^parent (\w+)$/gm)].map((match) => match[1]);
  // GitHub's trial merge may be onto a newer base than the event names, and that is not this change's doing.
  const isTrialMerge = parents.length === 2 && parents[1] === head.sha;
  const target = isTrialMerge ? parents[0] : base.sha;
  if (await git("merge-base", commit, target)) return target;
  const isShallow = await git("rev-parse", "--is-shallow-repository") === "true";
  const depth = !isShallow ? [] : isTrialMerge ? ["--depth=2"] : ["--unshallow"];
  await git("fetch", "--quiet", "--no-tags", "--no-recurse-submodules", ...depth, "origin", commit, target);
  return target;
}

async function ask(path: string, args: string[]): Promise<string | undefined> {
  try {
    const cwd = Deno.statSync(path).isDirectory ? path : dirname(path);
    const env = { GIT_TERMINAL_PROMPT: "0" };
    const { success, stdout } = await new Deno.Command("git", { args, cwd, env }).output();
    return success ? new TextDecoder().decode(stdout).trim() : undefined;
  } catch (error) {
    // The scan has a message for a missing path, and for a missing git.
    if (error instanceof Deno.errors.NotFound || error instanceof Deno.errors.NotADirectory) return undefined;
    throw error;
  }
}
