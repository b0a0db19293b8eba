/**
 * Runs Plumbline and its peers in turn on the same code, and exits 1 when a target is missed.
 *
 * Usage: `deno task bench:peers [CORPUS...] [--runs N] [--limit SECONDS]`
 *
 * @module
 */
import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { CORPORA, type CorpusName, corpusPath } from "../corpora.ts";
import { measure, median, type Sample } from "../measure.ts";
import { readArguments } from "../options.ts";
import { printHardware, printRow } from "../print.ts";
import {
  type Contender,
  contractsFor,
  CRUISER_RULES,
  PYTHON_CONTENDERS,
  TYPESCRIPT_CONTENDERS,
} from "./contenders.ts";

/** A tool that takes longer than this runs once: the noise is small beside its distance from the others. */
const SLOW_SECONDS = 30;

const { names, counts: { runs, limit } } = readArguments(Deno.args, {
  usage: "deno task bench:peers [CORPUS...] [--runs N] [--limit SECONDS]",
  choices: Object.keys(CORPORA) as CorpusName[],
  names: ["homeassistant", "django", "effect"],
  counts: { runs: 3, limit: 300 },
});

async function runOnce(
  contender: Contender,
  { cwd, source }: { cwd: string; source: string },
): Promise<Sample> {
  const sample = await measure(await contender.command(source), {
    cwd,
    codes: contender.codes,
    limitSeconds: limit,
  });
  if (!sample.timedOut && !contender.proof.test(sample.stdout)) {
    throw new Error(
      `${contender.name} did not analyse ${source}: its output lacks ${contender.proof}\n${
        sample.stdout.slice(-1000)
      }`,
    );
  }
  return sample;
}

/** Takes the tools in turn within each round, so that a change in the machine's load falls on all alike. */
async function race(corpus: CorpusName, folder: string): Promise<Map<Contender, Sample[]>> {
  const cwd = join(folder, "project");
  cpSync(await corpusPath(corpus), cwd, { recursive: true });
  const isTypeScript = existsSync(join(cwd, "package.json"));
  const source = isTypeScript ? "src" : corpus.replace(/^apache-/, "");
  Deno.writeTextFileSync(join(folder, "contracts.ini"), contractsFor(source));
  Deno.writeTextFileSync(join(folder, "cruiser.json"), CRUISER_RULES);

  const contenders = isTypeScript ? TYPESCRIPT_CONTENDERS : PYTHON_CONTENDERS;
  for (const contender of contenders) if (contender.warm) await runOnce(contender, { cwd, source });
  const samples = new Map(contenders.map((contender) => [contender, [] as Sample[]]));
  for (let round = 0; round < runs; round++) {
    for (const [contender, taken] of samples) {
      if (taken.every(({ seconds }) => seconds < SLOW_SECONDS)) {
        taken.push(await runOnce(contender, { cwd, source }));
      }
    }
  }
  return samples;
}

/** Prints a row for each tool, and returns the number of targets missed. */
function printRace(samples: Map<Contender, Sample[]>): number {
  const secondsOf = (taken: Sample[]) => median(taken.map(({ seconds }) => seconds));
  const ours = secondsOf([...samples.values()][0]);
  let missed = 0;
  printRow("", ["median", "runs", "x Plumbline", "target"]);
  for (const [{ name, target = 0 }, taken] of samples) {
    const ratio = secondsOf(taken) / ours;
    const over = taken.some(({ timedOut }) => timedOut) ? "over " : "";
    const verdict = target ? `${target} ${ratio >= target ? "ok" : "MISSED"}` : "";
    printRow(name + (over && " (stopped)"), [
      `${over}${secondsOf(taken).toFixed(2)} s`,
      `${taken.length}`,
      over + ratio.toFixed(2),
      verdict,
    ]);
    if (ratio < target) missed++;
  }
  return missed;
}

printHardware();
let missed = 0;
for (const corpus of names) {
  console.log(`\n${corpus} ${CORPORA[corpus]}`);
  const folder = Deno.makeTempDirSync({ prefix: "plumbline-peers-" });
  try {
    missed += printRace(await race(corpus, folder));
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}
console.log(missed === 0 ? "\nEvery target was met." : `\nTargets missed: ${missed}.`);
Deno.exit(missed === 0 ? 0 : 1);
