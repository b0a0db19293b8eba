import { join } from "node:path";
import { measure } from "../measure.ts";
import { denoCommand } from "../subprocess.ts";
import type { Clone } from "./clone.ts";

const RUNS = 3;

/** Whether `trend` and `--base` keep their budgets, in cold scans. The small change is a line added to one file. */
export async function checkCost({ root, folder, git }: Clone, commit: string): Promise<boolean> {
  await git("checkout", "--quiet", "--detach", commit);
  const [edited] = (await git("ls-files", "-z", "--", "*.py", "*.ts", "*.tsx")).split("\0");
  Deno.writeTextFileSync(join(root, edited), "\nedited = 1\n", { append: true });
  const scan = ["scan", root, "--fail-on", "never"];
  const cases = [
    { name: "scan", args: scan, budget: 1, seconds: Infinity },
    { name: "trend --commits 10", args: ["trend", root, "--commits", "10"], budget: 3, seconds: Infinity },
    { name: "scan --base", args: [...scan, "--base", "HEAD"], budget: 1.5, seconds: Infinity },
  ];
  // In turns, and the best of each, so that a busy moment does not fall on one alone.
  for (let run = 0; run < RUNS; run++) {
    for (const one of cases) {
      const cache = Deno.makeTempDirSync({ dir: folder });
      const { seconds } = await measure(
        denoCommand("cli.ts", [...one.args, "-f", "json", "--cache-dir", cache]),
      );
      one.seconds = Math.min(one.seconds, seconds);
    }
  }
  await git("checkout", "--quiet", "--force", commit);
  return cases.map(({ name, seconds, budget }) => {
    const ratio = seconds / cases[0].seconds;
    const verdict = name === "scan" ? "" : ` (budget ${budget}): ${ratio <= budget ? "met" : "MISSED"}`;
    console.log(`${name.padEnd(20)}${seconds.toFixed(2)} s, ${ratio.toFixed(2)} cold scans${verdict}`);
    return ratio <= budget;
  }).every(Boolean);
}
