import assert from "node:assert/strict";
import { cpSync, existsSync } from "node:fs";
import { delimiter, dirname } from "node:path";
import { CHECKOUT } from "../support/disk.ts";
import { GIT_ENVIRONMENT, repository } from "../support/repository.ts";

/** The Deno that runs the tests comes first on the path. */
export const PATH = dirname(Deno.execPath()) + delimiter + Deno.env.get("PATH");

/** Runs a program, and gives its exit code and all that it printed. */
export async function run([program, ...args], { cwd, env } = {}) {
  const { code, stdout, stderr } = await new Deno.Command(program, {
    args,
    cwd,
    env: { ...GIT_ENVIRONMENT, NO_COLOR: "1", PATH, ...env },
    stdin: "null",
  }).output();
  const [out, err] = [stdout, stderr].map((bytes) => new TextDecoder().decode(bytes));
  return { code, out, err };
}

/** Like `run`, for a program that must succeed. */
export async function must(command, options) {
  const result = await run(command, options);
  assert.equal(result.code, 0, `${command.join(" ")}\n${result.out}${result.err}`);
  return result;
}

/** What a clone would hold if the checkout were committed as it stands. */
export async function clone() {
  const { out } = await must(["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"], {
    cwd: CHECKOUT,
  });
  const copy = repository();
  for (const path of out.split("\0")) {
    if (path && existsSync(CHECKOUT + path)) cpSync(CHECKOUT + path, copy.path(path));
  }
  copy.commit();
  return copy;
}
