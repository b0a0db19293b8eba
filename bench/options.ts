import { parseArgs } from "node:util";
import { type CorpusName, parseCorpusName } from "./corpora.ts";

const DEFAULT_CORPORA: CorpusName[] = ["homeassistant", "django", "sympy"];
const USAGE = "Usage: deno task bench [CORPUS...] [--runs N] [--workers N]";

/** What the command line asked for. */
export interface Options {
  corpora: CorpusName[];
  runs: number;
  workers: number;
}

function parseCount(flag: string, text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new Error(`${flag} takes a whole number above 0, not "${text}"`);
}

/** Reads the command line. Exits with the usage if it is wrong. */
export function readOptions(args: string[]): Options {
  try {
    const { values, positionals } = parseArgs({
      args,
      allowPositionals: true,
      options: { runs: { type: "string" }, workers: { type: "string" } },
    });
    return {
      corpora: positionals.length > 0 ? positionals.map(parseCorpusName) : DEFAULT_CORPORA,
      runs: parseCount("--runs", values.runs ?? "3"),
      workers: parseCount("--workers", values.workers ?? `${navigator.hardwareConcurrency}`),
    };
  } catch (error) {
    console.error(`${error instanceof Error ? error.message : error}\n${USAGE}`);
    Deno.exit(2);
  }
}
