import assert from "node:assert/strict";
import { project } from "./disk.ts";

/** The user's own git settings and hooks must not reach the tests. */
export const GIT_ENVIRONMENT = {
  GIT_CONFIG_GLOBAL: Deno.build.os === "windows" ? "NUL" : "/dev/null",
  GIT_AUTHOR_NAME: "Test",
  GIT_AUTHOR_EMAIL: "test@example.com",
  GIT_COMMITTER_NAME: "Test",
  GIT_COMMITTER_EMAIL: "test@example.com",
};

/** A temporary repository on branch `main`. If there are files, they are its first commit. */
export function repository(files) {
  const p = project();
  const git = (...args) => {
    const { success, stdout, stderr } = new Deno.Command("git", { args, cwd: p.root, env: GIT_ENVIRONMENT })
      .outputSync();
    assert.ok(success, new TextDecoder().decode(stderr));
    return new TextDecoder().decode(stdout).trim();
  };
  const commit = (changes = {}, message = "Change") => {
    p.write(changes);
    git("add", "-A");
    git("commit", "--quiet", "--allow-empty", "-m", message);
    return git("rev-parse", "HEAD");
  };
  git("init", "--quiet", "--initial-branch=main");
  if (files) commit(files, "Start");
  return { ...p, git, commit };
}
