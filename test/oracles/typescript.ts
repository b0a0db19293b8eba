import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { DOWNLOADS } from "../../bench/corpora.ts";
import { runCommand } from "../../bench/subprocess.ts";

const VERSION = "5.9.3";
const FOLDER = join(DOWNLOADS, "peers", `typescript-${VERSION}`);
const MARKER = join(FOLDER, "installed");

// Not an `npm:` import: in the lock file it would become valibot's optional peer, which every user then downloads.
if (!existsSync(MARKER)) {
  await runCommand(["npm", "install", "--prefix", FOLDER, "--ignore-scripts", `typescript@${VERSION}`]);
  await Deno.writeTextFile(MARKER, "");
}

/** The pinned compiler, installed on first use. */
export const ts = createRequire(MARKER)("typescript");
