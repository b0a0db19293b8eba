/** Puts hooks in place and takes them away, keeping the user's own beside them. */
import { join } from "node:path";
import { causeOf, UsageError } from "../errors.ts";
import { writeAtomically } from "../source/atomic.ts";
import { statOf } from "../source/files.ts";
import { HOOKS, KEPT, readScript, script, type Watched } from "./script.ts";

/** Adds a project to the hooks in a folder, or takes it out. Gives the hooks concerned, and the user's among them. */
export function editHooks(
  folder: string,
  project: Watched,
  { install, command }: { install: boolean; command: string[] },
): { hooks: string[]; kept: string[] } {
  try {
    // Both are looked at before either is changed, so a refusal changes nothing.
    const found = HOOKS.map((name) => ({ name, ...inspect(join(folder, name), install) }));
    const [hooks, kept]: string[][] = [[], []];
    for (const { name, path, watched = [], isTheirs } of found) {
      const others = watched.filter((entry) => entry.join("\0") !== project.join("\0"));
      if (!install && others.length === watched.length) continue;
      hooks.push(name);
      if (isTheirs || exists(path + KEPT)) kept.push(name);
      const wanted = install ? [...others, project].sort() : others;
      if (wanted.length > 0) put(path, script(name, wanted, command), isTheirs);
      else takeAway(path);
    }
    return { hooks, kept };
  } catch (error) {
    if (error instanceof UsageError) throw error;
    throw new UsageError(`Cannot change the hooks in ${folder}: ${causeOf(error)}. Check its permissions.`);
  }
}

function inspect(path: string, install: boolean): { path: string; watched?: Watched[]; isTheirs: boolean } {
  const own = statOf(path)?.isFile ? readScript(Deno.readTextFileSync(path)) : undefined;
  if (own?.edited) {
    throw new UsageError(
      `${path} has been edited since Plumbline wrote it. Move your lines to ${path + KEPT}, ` +
        "delete the hook, and run `plumbline init --hooks`.",
    );
  }
  const isTheirs = !own && exists(path);
  if (install && isTheirs && exists(path + KEPT)) {
    throw new UsageError(
      `${path} has replaced Plumbline's hook, and ${
        path + KEPT
      } holds an earlier one. Merge them, or delete one.`,
    );
  }
  return { path, watched: own?.watched, isTheirs };
}

function put(path: string, text: string, isTheirs: boolean): void {
  if (isTheirs) Deno.renameSync(path, path + KEPT);
  try {
    writeAtomically(path, text);
    if (Deno.build.os !== "windows") Deno.chmodSync(path, 0o755);
  } catch (error) {
    if (isTheirs) Deno.renameSync(path + KEPT, path);
    throw error;
  }
}

/** The user's own hook, if one was kept, gets its place back. */
function takeAway(path: string): void {
  if (exists(path + KEPT)) Deno.renameSync(path + KEPT, path);
  else Deno.removeSync(path);
}

/** A link counts even if it leads nowhere. */
function exists(path: string): boolean {
  try {
    return Boolean(Deno.lstatSync(path));
  } catch {
    return false;
  }
}
