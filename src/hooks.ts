import { resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { FOREIGN, OWN } from "./config/dialects.ts";
import { dialectsIn } from "./config/load.ts";
import { UsageError } from "./errors.ts";
import { statOf } from "./source/files.ts";
import { Repository } from "./source/git.ts";
import { locate, resolvePaths } from "./source/root.ts";

/** What {@linkcode installHooks} or {@linkcode removeHooks} did. */
export interface HooksReport {
  /** The absolute path of the folder that git takes hooks from. */
  folder: string;
  /** The hooks installed or removed. */
  hooks: string[];
  /** Those of them for which the user has a hook too. */
  kept: string[];
  /** Whether the project has a configuration. */
  configured: boolean;
}

/** Installs pre-commit and pre-push hooks for the project that a path lies in. Existing hooks still run, first. */
export function installHooks(path = "."): Promise<HooksReport> {
  return change(path, true);
}

/** Undoes {@linkcode installHooks}. The hooks stay for any other project that they check. */
export function removeHooks(path = "."): Promise<HooksReport> {
  return change(path, false);
}

async function change(path: string, install: boolean): Promise<HooksReport> {
  // The configuration is not read, so that a broken one cannot keep the hooks from being removed.
  const marks = [OWN, FOREIGN].map((dialects) => (folder: string) => dialectsIn(folder, dialects).length > 0);
  const { root } = locate(resolvePaths([path]), marks);
  const repository = Repository.open(root, install ? "--hooks" : "--remove-hooks");
  const place = async (...args: string[]) =>
    resolve(repository.top, (await repository.text("rev-parse", ...args)).replace(/\n$/, ""));
  const [folder, git] = await Promise.all([place("--git-path", "hooks"), place("--git-common-dir")]);
  if (install && statOf(folder)?.isDirectory === false) {
    throw new UsageError(`Git takes hooks from ${folder}, which is not a folder. Change core.hooksPath.`);
  }
  const isShared = ![repository.top, git].some((own) => (folder + sep).startsWith(own + sep));
  const { editHooks } = await import("./hooks/files.ts");
  const done = editHooks(folder, [`./${repository.prefix}`, isShared ? git : ""], {
    install,
    command: ownCommand(),
  });
  return { folder, ...done, configured: marks.some((isMarked) => isMarked(root)) };
}

/** The command line that runs this very Plumbline. */
function ownCommand(): string[] {
  if (Deno.build.standalone) return [Deno.execPath()];
  const deno = [Deno.execPath(), "run", "--quiet", "-A"];
  const [cli, config] = ["../cli.ts", "../deno.json"].map((path) => new URL(path, import.meta.url));
  return cli.protocol === "file:" && statOf(fileURLToPath(config))
    ? [...deno, `--config=${fileURLToPath(config)}`, fileURLToPath(cli)]
    : [...deno, "--no-config", cli.href];
}
