/**
 * Reads the files under `plants/`. Their format, with `#` comments before the first plant:
 *
 * ```text
 * === RULE: what sets this spelling apart
 * --- NAME           a part, appended to a seeded real module
 * --- NAME PATH.py   a part, appended to that module, which is created if absent
 * {{NAME}}           the dotted name of the module that holds the part NAME
 * %each a b c        repeats the lines up to %end, with each word as {{it}}
 * ```
 *
 * Code straight after `===` is a part named `main`.
 *
 * @module
 */
import { join } from "node:path";
import { UsageError } from "../../mod.ts";

/** The code that a plant adds to one module. */
export interface Part {
  name: string;
  path?: string;
  code: string;
}

/** One spelling of a smell. */
export interface Plant {
  rule: string;
  title: string;
  parts: Part[];
}

function expandRepeats(code: string): string {
  return code.replace(
    /^%each (.+)\n([^]*?)^%end$\n?/gm,
    (_, words: string, body: string) =>
      words.trim().split(/\s+/).map((word) => body.replaceAll("{{it}}", word)).join(""),
  );
}

function splitFirstLine(text: string): [first: string, rest: string] {
  const [first, ...rest] = text.split("\n");
  return [first.trim(), rest.join("\n")];
}

function parsePart(text: string): Part {
  const [header, code] = splitFirstLine(text);
  const [name, path] = header.split(/\s+/);
  return { name, path, code: expandRepeats(code).trim() };
}

function parsePlant(text: string): Plant {
  const [header, body] = splitFirstLine(text);
  const match = /^([a-z-]+): (.+)$/.exec(header);
  const parts = `main\n${body}`.split(/^--- /m).map(parsePart).filter(({ code }) => code !== "");
  if (!match || parts.length === 0) {
    throw new UsageError(`Cannot read the plant "${header}": it needs "=== RULE: TITLE", then code`);
  }
  return { rule: match[1], title: match[2], parts };
}

/** The plants of every file in a folder, by file name and then as written. */
export async function readPlants(folder: string): Promise<Plant[]> {
  const names = (await Array.fromAsync(Deno.readDir(folder))).map(({ name }) => name);
  const files = names.filter((name) => name.endsWith(".plants")).sort();
  const texts = await Promise.all(files.map((name) => Deno.readTextFile(join(folder, name))));
  return texts.flatMap((text) => text.split(/^=== /m).slice(1).map(parsePlant));
}
