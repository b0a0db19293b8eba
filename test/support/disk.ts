/** Projects on disk, and the command line run on them. */
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { dedent } from "./model.ts";

// Tests keep out of the user's own cache.
Deno.env.set("PLUMBLINE_CACHE_DIR", join(tmpdir(), "plumbline-test-cache"));

export const CHECKOUT = fileURLToPath(new URL("../../", import.meta.url));

export function writeFiles(root, files) {
  for (const [path, content] of Object.entries(files)) {
    Deno.mkdirSync(dirname(join(root, path)), { recursive: true });
    Deno.writeFileSync(
      join(root, path),
      typeof content === "string" ? new TextEncoder().encode(dedent(content)) : content,
    );
  }
}

/** A temporary folder with these files, removed at the end of a `using` block. */
export function project(files = {}) {
  const root = Deno.realPathSync(Deno.makeTempDirSync({ prefix: "plumbline-test-" }));
  writeFiles(root, files);
  return {
    root,
    path: (relative) => join(root, relative),
    write: (more) => writeFiles(root, more),
    read: (relative) => Deno.readTextFileSync(join(root, relative)),
    run: (...args) => plumbline(args, { cwd: root }),
    [Symbol.dispose]: () => Deno.removeSync(root, { recursive: true }),
  };
}

/** Runs the command line. */
export async function plumbline(args, { cwd = CHECKOUT, env = {}, permissions = ["-A"] } = {}) {
  const { code, stdout, stderr } = await new Deno.Command(Deno.execPath(), {
    args: ["run", "--quiet", `--config=${CHECKOUT}deno.json`, ...permissions, `${CHECKOUT}cli.ts`, ...args],
    cwd,
    env,
  }).output();
  const [out, err] = [stdout, stderr].map((bytes) => new TextDecoder().decode(bytes));
  return {
    code,
    out,
    err,
    get json() {
      return JSON.parse(out);
    },
  };
}

/** Two modules that import each other: one critical finding. */
export const CYCLE = { "a.py": "import b\n", "b.py": "import a\n" };
