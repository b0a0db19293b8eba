/** Measures precision: draws findings from real code to be judged, and tallies the verdicts. */
import { runMain } from "./command.ts";
import { readOptions } from "./options.ts";
import { printSamples } from "./sample.ts";
import { printPrecision } from "./table.ts";

const USAGE = `Usage: deno task accuracy sample RULE... [OPTIONS]
       deno task accuracy table [OPTIONS]
Options: --seed N, --size N, --suite NAME, --reports DIR (holds CORPUS.json, from scan --severity info)`;

await runMain(USAGE, async () => {
  const options = readOptions(Deno.args);
  if (options.command === "table") return await printPrecision(options);
  await printSamples(options);
  return true;
});
