import { join } from "node:path";
import { discard, modified, pathsIn } from "./folder.ts";
import { readSegment, SegmentWriter } from "./segment.ts";

/** The least recently used go, past this many. */
export const MAX_NOTES = 32;

/** Texts by key, one file each, since a scan reads few of them or none. No failure here may fail a scan. */
export class DiskNotes {
  constructor(private readonly folder: string) {}

  async read(key: string): Promise<string | undefined> {
    const bytes = (await readSegment(this.#pathOf(key)))?.get(key);
    if (!bytes) return undefined;
    try {
      Deno.utimeSync(this.#pathOf(key), new Date(), new Date());
    } catch { /* It will only go sooner. */ }
    return new TextDecoder().decode(bytes);
  }

  write(key: string, text: string): void {
    try {
      using writer = new SegmentWriter(this.#pathOf(key));
      writer.add(key, new TextEncoder().encode(text));
      writer.commit();
    } catch { /* The next scan does the work again. */ }
    const used = new Map(
      pathsIn(this.folder, /\.note$/).map((path) => [path, modified(path)]),
    );
    [...used.keys()].sort((a, b) => used.get(b)! - used.get(a)!).slice(MAX_NOTES).forEach(discard);
  }

  #pathOf(key: string): string {
    return join(this.folder, `${key}.note`);
  }
}
