/**
 * Scans each unreasonable project at a quarter of its size and at its full size, and exits 1 if a worker crashes or
 * hangs, or the time grows much faster than the size.
 *
 * Usage: `deno task bench:stress [NAME...]`
 *
 * @module
 */
import { dirname, join } from "node:path";
import { scan } from "../../mod.ts";
import { STRESS } from "./projects.ts";

/** Four times the input takes four times as long if the work is linear, and sixteen times if it is quadratic. */
const MAX_GROWTH = 8;

async function timeOf(files: Record<string, string>): Promise<{ seconds: number; problems: string[] }> {
  const root = Deno.makeTempDirSync({ prefix: "plumbline-stress-" });
  try {
    for (const folder of new Set(Object.keys(files).map(dirname))) {
      Deno.mkdirSync(join(root, folder), { recursive: true });
    }
    for (const [path, text] of Object.entries(files)) Deno.writeTextFileSync(join(root, path), text);
    const started = performance.now();
    const { problems } = await scan(root, { severity: "info", cache: false });
    return {
      seconds: (performance.now() - started) / 1000,
      problems: [...new Set(problems.map(({ kind }) => kind))],
    };
  } finally {
    Deno.removeSync(root, { recursive: true });
  }
}

let failures = 0;
for (const [name, { size, make }] of Object.entries(STRESS)) {
  if (Deno.args.length > 0 && !Deno.args.includes(name)) continue;
  const [small, full] = [await timeOf(make(size / 4)), await timeOf(make(size))];
  const growth = full.seconds / small.seconds;
  const isMet = growth <= MAX_GROWTH && full.problems.every((kind) => kind === "limit");
  if (!isMet) failures++;
  const figures = `${String(size).padStart(7)} ${full.seconds.toFixed(1).padStart(6)} s ${
    growth.toFixed(1).padStart(5)
  }x`;
  console.log(`${isMet ? "ok    " : "MISSED"}  ${name.padEnd(30)}${figures}  ${full.problems.join(", ")}`);
}
Deno.exit(failures === 0 ? 0 : 1);
