/** Reads the tables of another tool's file, so that errors and notices name that tool's keys. */
import { UsageError } from "../../errors.ts";
import { listed, named, suggestion } from "../../text/words.ts";

/** One table. It remembers the keys that were asked for, so that `finish` can name the rest. */
export class Section {
  readonly #values: Record<string, unknown>;
  readonly #asked = new Set<string>();
  readonly #children: Section[] = [];
  readonly #notices: string[] = [];
  readonly #unused: string[] = [];

  /** `path` is the table's dotted key, empty for a whole file. */
  constructor(value: unknown, private readonly file: string, private readonly path = "") {
    if (value != null && (typeof value !== "object" || Array.isArray(value))) {
      throw new UsageError(`${file}: ${path || "the configuration"}: expected a table, not ${shown(value)}.`);
    }
    this.#values = (value ?? {}) as Record<string, unknown>;
  }

  get keys(): string[] {
    return Object.keys(this.#values);
  }

  /** A value of any type. YAML's empty value counts as left out. */
  raw(key: string): unknown {
    this.#asked.add(key);
    return Object.hasOwn(this.#values, key) ? this.#values[key] ?? undefined : undefined;
  }

  flag(key: string): boolean | undefined {
    return this.#typed(key, "true or false", (value) => typeof value === "boolean");
  }

  whole(key: string, least = 0): number | undefined {
    return this.#typed(
      key,
      `a whole number, ${least} or more`,
      (n) => Number.isInteger(n) && Number(n) >= least,
    );
  }

  share(key: string): number | undefined {
    return this.#typed(key, "a number from 0 to 1", (n) => typeof n === "number" && n >= 0 && n <= 1);
  }

  text(key: string): string | undefined {
    return this.#typed(key, "some text", isText);
  }

  /** One of some lower-case words, written in any case. */
  word(key: string, words: string[]): string | undefined {
    const word = this.text(key)?.toLowerCase();
    if (word === undefined || words.includes(word)) return word;
    this.fail(key, `expected one of ${listed(words, Infinity)}, not "${word}".${suggestion(word, words)}`);
  }

  texts(key: string): string[] | undefined {
    const isList = (value: unknown) => Array.isArray(value) && value.every(isText);
    const texts = this.#typed<string[]>(key, 'a list of text such as ["a", "b"]', isList);
    // "app\business" parses, but with a backspace in it, and would match nothing.
    const escaped = texts?.find((text) => /\p{Cc}/u.test(text));
    if (escaped) this.fail(key, `${shown(escaped)} holds an escape. Write paths with / or in single quotes.`);
    return texts;
  }

  /** The table under a key; an empty one if it is left out. */
  table(key: string): Section {
    return this.#child(this.raw(key), this.#named(key));
  }

  tables(key: string): Section[] {
    const items = this.#typed<unknown[]>(key, "a list", Array.isArray) ?? [];
    return items.map((item, i) => this.#child(item, `${this.#named(key)}[${i}]`));
  }

  fail(key: string, message: string): never {
    throw new UsageError(`${this.file}: ${this.#named(key)}: ${message}`);
  }

  notify(key: string, message: string): void {
    this.#notices.push(`${this.file}: ${this.#named(key)}: ${message}`);
  }

  /** Marks settings for which Plumbline has no counterpart. */
  passOver(...keys: string[]): void {
    this.#unused.push(...keys.filter((key) => this.raw(key) !== undefined).map((key) => this.#named(key)));
  }

  /**
   * The notices of this table and those in it. An unknown key that is near a known one is a slip, and throws; any
   * other may come from a later version of the tool, and is only named.
   */
  finish(): string[] {
    const sections: Section[] = [this];
    for (const section of sections) {
      for (const child of section.#children) sections.push(child);
      const unknown = section.keys.filter((key) => !section.#asked.has(key));
      for (const key of unknown) {
        const hint = suggestion(key, section.#asked);
        if (hint) section.fail(key, `there is no such key.${hint}`);
        section.#unused.push(section.#named(key));
      }
    }
    const notices = sections.flatMap((section) => section.#notices);
    const unused = sections.flatMap((section) => section.#unused);
    if (unused.length === 0) return notices;
    return [...notices, `${this.file}: Plumbline has no counterpart for ${named(unused, Infinity)}.`];
  }

  #named(key: string): string {
    return this.path ? `${this.path}.${key}` : key;
  }

  #child(value: unknown, path: string): Section {
    const child = new Section(value, this.file, path);
    this.#children.push(child);
    return child;
  }

  #typed<Value>(key: string, what: string, fits: (value: unknown) => boolean): Value | undefined {
    const value = this.raw(key);
    if (value !== undefined && !fits(value)) this.fail(key, `expected ${what}, not ${shown(value)}.`);
    return value as Value | undefined;
  }
}

/** Without the entries that were left out, which would otherwise hide Plumbline's defaults. */
export function stated<Table extends object>(table: Table): Table {
  return Object.fromEntries(Object.entries(table).filter(([, value]) => value !== undefined)) as Table;
}

function isText(value: unknown): boolean {
  return typeof value === "string" && value.trim() !== "";
}

function shown(value: unknown): string {
  if (Array.isArray(value)) return value.every(isText) ? "a list" : "a list that holds something else";
  return typeof value === "object"
    ? "a table"
    : typeof value === "string"
    ? JSON.stringify(value)
    : `${value}`;
}
