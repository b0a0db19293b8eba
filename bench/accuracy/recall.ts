/** Measures recall: plants each smell in a copy of real code, and counts those that a scan finds. */
import { parseArgs } from "node:util";
import { type Finding, scan } from "../../mod.ts";
import { corpusPath } from "../corpora.ts";
import { projectPath } from "../subprocess.ts";
import { parseWhole, runMain } from "./command.ts";
import { copySources, findHosts } from "./hosts.ts";
import { percent, printTable, type Row } from "./markdown.ts";
import { readPlants } from "./plant_file.ts";
import { plantAll, type Planted } from "./planting.ts";
import { DEFAULT_SEED } from "./seed.ts";

const USAGE = "Usage: deno task accuracy:recall [--seed N] [--keep]";
const CORPUS = "wagtail";
const TARGET_PERCENT = 90;

function isFound({ plant, spans }: Planted, findings: readonly Finding[]): boolean {
  return findings
    .filter(({ rule }) => rule === plant.rule)
    .flatMap((finding) => [finding, ...finding.related])
    .some(({ path, line }) =>
      spans.some((span) => span.path === path && span.first <= line && line <= span.last)
    );
}

function printRecall(planted: readonly Planted[], findings: readonly Finding[]): boolean {
  const missed = new Set(planted.filter((one) => !isFound(one, findings)));
  const rowOf = (name: string, group: readonly Planted[]): Row => {
    const found = group.filter((one) => !missed.has(one)).length;
    return [name, found, group.length, percent(found, group.length)];
  };
  const byRule = Map.groupBy(planted, ({ plant }) => plant.rule);
  printTable(["Rule", "Found", "Planted", "Recall"], [
    ...[...byRule].map(([rule, group]) => rowOf(`\`${rule}\``, group)),
    rowOf("**Total**", planted),
  ]);
  for (const { plant, spans } of missed) {
    const places = spans.map(({ path, first }) => `${path}:${first}`).join(", ");
    console.log(`- Missed \`${plant.rule}\`: ${plant.title} (${places})`);
  }
  return 100 * (planted.length - missed.size) >= TARGET_PERCENT * planted.length;
}

await runMain(USAGE, async () => {
  const { values } = parseArgs({
    args: Deno.args,
    options: { seed: { type: "string", default: `${DEFAULT_SEED}` }, keep: { type: "boolean" } },
  });
  const seed = parseWhole("--seed", values.seed);
  const plants = await readPlants(projectPath("bench/accuracy/plants"));
  const root = await Deno.makeTempDir({ prefix: "plumbline-recall-" });
  try {
    copySources(await corpusPath(CORPUS), root);
    const planted = await plantAll(root, plants, { hosts: findHosts(root, CORPUS), seed });
    const { findings } = await scan(root, { severity: "info", cache: false });
    const isOnTarget = printRecall(planted, findings);
    if (!isOnTarget) console.error(`Recall is under ${TARGET_PERCENT}%`);
    return isOnTarget;
  } finally {
    if (values.keep) console.error(`The planted copy is in ${root}`);
    else await Deno.remove(root, { recursive: true });
  }
});
