/** Checks `--base` against full scans of a real repository, and what `--base` and `trend` cost. */
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { causeOf } from "../src/errors.ts";
import { checkAgreement } from "./history/agreement.ts";
import { checkCost } from "./history/cost.ts";
import { runCommand } from "./subprocess.ts";

const USAGE = "Usage: deno task bench:history REPOSITORY [--agreement] [--cost] [--commits N] [--from REF]";

function readArguments() {
  try {
    const { values, positionals } = parseArgs({
      args: Deno.args,
      allowPositionals: true,
      options: {
        agreement: { type: "boolean" },
        cost: { type: "boolean" },
        commits: { type: "string", default: "20" },
        from: { type: "string", default: "HEAD" },
      },
    });
    if (positionals.length !== 1) throw new Error("Name one repository.");
    if (!/^[1-9]\d*$/.test(values.commits)) throw new Error("--commits takes a whole number above 0.");
    return { ...values, source: resolve(positionals[0]) };
  } catch (error) {
    console.error(`${causeOf(error)}\n${USAGE}`);
    Deno.exit(2);
  }
}

const { source, agreement, cost, commits, from } = readArguments();
const folder = Deno.makeTempDirSync({ prefix: "plumbline-history-" });
try {
  const root = join(folder, "clone");
  await runCommand(["git", "clone", "--quiet", "--", source, root]);
  const git = async (...args: string[]) => (await runCommand(["git", "-C", root, ...args])).stdout.trim();
  const log = ["log", "--first-parent", "--min-parents=1", "--format=%H", `--max-count=${commits}`];
  const changes = (await git(...log, "--end-of-options", from, "--", "*.py", "*.ts", "*.tsx")).split("\n");
  if (!changes[0]) throw new Error(`No commit of ${source} changes a source file.`);
  const clone = { root, folder, git };
  const verdicts = [
    cost || !agreement ? await checkCost(clone, changes[0]) : true,
    agreement || !cost ? await checkAgreement(clone, changes.toReversed()) : true,
  ];
  if (verdicts.includes(false)) Deno.exitCode = 1;
} catch (error) {
  console.error(causeOf(error));
  Deno.exitCode = 2;
} finally {
  Deno.removeSync(folder, { recursive: true });
}
