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
  const sections = new Map<string, Section>();
  let section: Section | undefined;
  let checked = true;
  let open: { key: string; indent: number } | undefined;
  for (const [i, raw] of text.split(/\r\n?|\n/).entries()) {
    const line = raw.trim();
    if (line === "" || /^[#;]/.test(line)) continue;
    const flaw = (cause: string) => new UsageError(`${file}:${i + 1}: not valid INI: ${cause}`);
    const indent = raw.search(/\S/);
    const heading = /^\[(.+)\]/.exec(line)?.[1];
    if (section && open && indent > open.indent) {
      section.set(open.key, `${section.get(open.key)}\n${line}`);
    } else if (heading) {
      checked = wanted(heading);
      if (checked && sections.has(heading)) throw flaw(`[${heading}] comes twice. Rename one.`);
      sections.set(heading, section = new Map());
      open = undefined;
    } else {
      const split = line.search(/[=:]/);
      if (!section) throw flaw("this line is in no section. Put a [heading] above it.");
      if (split <= 0 && checked) throw flaw("expected `key = value`. Indent a line that continues a list.");
      open = { key: line.slice(0, split).trim().toLowerCase(), indent };
      if (checked && section.has(open.key)) throw flaw(`${open.key} comes twice. Remove one.`);
      section.set(open.key, line.slice(split + 1).trim());
    }
  }
  const defaults = sections.get("DEFAULT") ?? [];
  return new Map(
    [...sections].filter(([name]) => wanted(name)).map(([name, own]) => {
      return [name, new Map([...defaults, ...own].map(([key, value]) => [key, value.replaceAll("%%", "%")]))];
    }),
  );
}
