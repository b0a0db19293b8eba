/** What the workflow and the runner say, all of it through the environment. */
import { posix } from "node:path";
import { type ScanOptions, UsageError } from "../mod.ts";
import { causeOf } from "../src/errors.ts";

export interface PullRequest {
  number: number;
  base: { sha: string };
  head: { sha: string };
}

export interface Inputs {
  path: string;
  options: ScanOptions;
  comment: boolean;
  author: string;
  pullRequest: PullRequest | undefined;
}

export function variable(name: string): string | undefined {
  return Deno.env.get(name)?.trim() || undefined;
}

export function readInputs(): Inputs {
  const list = (name: string) => variable(name)?.split(/[\s,]+/).filter(Boolean);
  const comment = variable("INPUT_COMMENT")?.toLowerCase() ?? "true";
  if (comment !== "true" && comment !== "false") {
    throw new UsageError(`The input comment is "${comment}". Use true or false.`);
  }
  return {
    // `src`, `./src` and `src/` share one comment.
    path: posix.join(variable("INPUT_PATH") ?? ".", ".").replace(/(?<=.)\/$/, ""),
    options: {
      // The scan checks these words itself.
      failOn: variable("INPUT_FAIL_ON") as ScanOptions["failOn"],
      severity: variable("INPUT_SEVERITY") as ScanOptions["severity"],
      select: list("INPUT_SELECT"),
      ignore: list("INPUT_IGNORE"),
      config: variable("INPUT_CONFIG"),
      base: variable("INPUT_BASE"),
    },
    comment: comment === "true",
    author: variable("INPUT_COMMENT_AUTHOR") ?? "github-actions[bot]",
    // `pull_request_target` checks out the base, where a comparison would pass any change.
    pullRequest: variable("GITHUB_EVENT_NAME") === "pull_request" ? readPullRequest() : undefined,
  };
}

function readPullRequest(): PullRequest {
  const path = variable("GITHUB_EVENT_PATH") ?? "";
  try {
    const { number, base, head } = JSON.parse(Deno.readTextFileSync(path)).pull_request;
    const isCommit = (id: string) => /^[\da-f]{40,64}$/.test(id);
    if (Number.isInteger(number) && isCommit(base.sha) && isCommit(head.sha)) return { number, base, head };
    throw new Error("it lacks a number or a commit");
  } catch (error) {
    throw new UsageError(
      `Cannot read a pull request from "${path}": ${causeOf(error)}. Check GITHUB_EVENT_PATH.`,
    );
  }
}
