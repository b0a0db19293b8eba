/** Reads INI files as Python's `configparser` does. */
import { UsageError } from "../../errors.ts";

/** A section's values by key. A value that runs over several lines holds line breaks. */
export type Section = Map<string, string>;

/** The sections whose names are `wanted`, with `[DEFAULT]` filled in. The others are other tools' business. */
export function parseIni(
  text: string,
  file: string,
  wanted: (name: string) => boolean,
): Map<string, Section> {
  const reader = new LineReader(file, wanted);
  for (const line of text.split(/\r\n?|\n/)) reader.read(line);
  const { sections } = reader;
  const defaults = sections.get("DEFAULT") ?? [];
  return new Map(
    [...sections].filter(([name]) => wanted(name)).map(([name, own]) => {
      return [name, new Map([...defaults, ...own].map(([key, value]) => [key, value.replaceAll("%%", "%")]))];
    }),
  );
}

/** Gathers sections from a file's lines, given in order. */
class LineReader {
  readonly sections = new Map<string, Section>();
  readonly #file: string;
  readonly #wanted: (name: string) => boolean;
  #lineNumber = 0;
  #current?: { section: Section; isChecked: boolean };
  /** The key whose value a line with more indent continues. */
  #open?: { section: Section; key: string; indent: number };

  constructor(file: string, wanted: (name: string) => boolean) {
    this.#file = file;
    this.#wanted = wanted;
  }

  read(raw: string): void {
    this.#lineNumber++;
    const line = raw.trim();
    if (line === "" || /^[#;]/.test(line)) return;
    const indent = raw.search(/\S/);
    const heading = /^\[(.+)\]/.exec(line)?.[1];
    if (this.#open && indent > this.#open.indent) {
      const { section, key } = this.#open;
      section.set(key, `${section.get(key)}\n${line}`);
    } else if (heading) this.#startSection(heading);
    else this.#startValue(line, indent);
  }

  #startSection(heading: string): void {
    const isChecked = this.#wanted(heading);
    if (isChecked && this.sections.has(heading)) throw this.#flaw(`[${heading}] comes twice. Rename one.`);
    const section: Section = new Map();
    this.sections.set(heading, section);
    this.#current = { section, isChecked };
    this.#open = undefined;
  }

  #startValue(line: string, indent: number): void {
    if (!this.#current) throw this.#flaw("this line is in no section. Put a [heading] above it.");
    const { section, isChecked } = this.#current;
    const split = line.search(/[=:]/);
    if (isChecked && split <= 0) {
      throw this.#flaw("expected `key = value`. Indent a line that continues a list.");
    }
    const key = line.slice(0, split).trim().toLowerCase();
    if (isChecked && section.has(key)) throw this.#flaw(`${key} comes twice. Remove one.`);
    section.set(key, line.slice(split + 1).trim());
    this.#open = { section, key, indent };
  }

  #flaw(cause: string): UsageError {
    return new UsageError(`${this.#file}:${this.#lineNumber}: not valid INI: ${cause}`);
  }
}
