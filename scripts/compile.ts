/**
 * Builds the single binary, `dist/plumbline`. Arguments go to `deno compile`, such as `--target` and `--output`.
 *
 * @module
 */
import { fileURLToPath } from "node:url";
import manifest from "../deno.json" with { type: "json" };

const { run, env } = manifest.permissions.default;
const PERMISSIONS = [
  "--no-prompt",
  "--allow-read",
  "--allow-write",
  `--allow-run=${run}`,
  `--allow-env=${env}`,
];
/** What is loaded by its URL, and so is not in the module graph. The grammars come with their package. */
const ASSETS = ["workers/extract.ts", "src/report/html/page"];

const output = Deno.args.some((arg) => /^(?:-o|--output)\b/.test(arg)) ? [] : ["--output=dist/plumbline"];
const { code } = await new Deno.Command(Deno.execPath(), {
  args: [
    "compile",
    ...PERMISSIONS,
    ...ASSETS.map((path) => `--include=${path}`),
    ...output,
    ...Deno.args,
    "cli.ts",
  ],
  cwd: fileURLToPath(new URL("..", import.meta.url)),
}).spawn().status;
Deno.exit(code);
