import { parseArgs } from "node:util";

/** What a benchmark's command line may say, with the defaults. */
export interface Grammar<Name, Count extends string> {
  usage: string;
  /** The words that it may name, and those meant if it names none. */
  choices: readonly Name[];
  names: Name[];
  /** Its flags, each of which takes a whole number. */
  counts: Record<Count, number>;
}

function parseCount(flag: string, text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new Error(`--${flag} takes a whole number above 0, not "${text}"`);
}

/** Reads a command line. Exits with the usage if it is wrong. */
export function readArguments<Name extends string, Count extends string>(
  args: string[],
  { usage, choices, names, counts }: Grammar<Name, Count>,
): { names: Name[]; counts: Record<Count, number> } {
  try {
    const options = Object.fromEntries(
      Object.keys(counts).map((flag) => [flag, { type: "string" as const }]),
    );
    const { values, positionals } = parseArgs({ args, allowPositionals: true, options });
    const unknown = positionals.find((name) => !choices.includes(name as Name));
    if (unknown) throw new Error(`Unknown name "${unknown}": choose from ${choices.join(", ")}`);
    const given = Object.entries(values).map(([flag, text]) => [flag, parseCount(flag, String(text))]);
    return {
      names: positionals.length > 0 ? positionals as Name[] : names,
      counts: { ...counts, ...Object.fromEntries(given) },
    };
  } catch (error) {
    console.error(`${error instanceof Error ? error.message : error}\nUsage: ${usage}`);
    Deno.exit(2);
  }
}
