import { join } from "node:path";
import { sumBy } from "../algorithms/collections.ts";
import { discard, pathsIn, trimCache } from "./folder.ts";
import { DiskNotes } from "./notes.ts";
import { readSegment, SegmentWriter } from "./segment.ts";

/** Past this many segments, or this much beyond three times what a scan used, only what it used is kept. */
const MAX_SEGMENTS = 24;
const SLACK_BYTES = 8e6;
const STAMPS = "stamps";

/** By path: what a file's metadata was when it last had a certain blob id. */
export type Stamps = Map<string, [stamp: string, blob: string]>;

/**
 * One project's packed facts on disk. A scan adds one segment with what is new, so scans at once cannot harm each
 * other. No failure here may fail a scan: the cache then just stops writing.
 */
export class DiskCache {
  /** Settles once the cache has been read. Until then it must not be asked. */
  readonly ready: Promise<void>;
  readonly notes: DiskNotes;
  stamps: Stamps = new Map();
  readonly #entries = new Map<string, Uint8Array>();
  readonly #segments: string[] = [];
  readonly #used = new Map<string, Uint8Array>();
  #writer: SegmentWriter | undefined;
  #writable = true;

  /** The files are read on another thread, while the caller goes on. */
  constructor(private readonly folder: string) {
    this.notes = new DiskNotes(folder);
    this.ready = this.#read();
  }

  get isEmpty(): boolean {
    return this.#entries.size === 0;
  }

  has(key: string): boolean {
    return this.#entries.has(key);
  }

  get(key: string): Uint8Array | undefined {
    const bytes = this.#entries.get(key);
    if (bytes) this.#used.set(key, bytes);
    return bytes;
  }

  put(key: string, bytes: Uint8Array): void {
    this.#attempt(() => this.#openWriter().add(key, bytes));
  }

  /** Saves what was put, and the stamps if they are given. */
  save(stamps: Stamps | undefined): void {
    const size = (entries: Map<string, Uint8Array>) => sumBy(entries.values(), (bytes) => bytes.length);
    const compacts = this.#segments.length >= MAX_SEGMENTS ||
      size(this.#entries) > 3 * size(this.#used) + SLACK_BYTES;
    this.#attempt(() => {
      if (compacts) { for (const [key, bytes] of this.#used) this.#openWriter().add(key, bytes); }
      this.#writer?.commit();
      if (compacts) this.#segments.forEach(discard);
      if (stamps) {
        using writer = new SegmentWriter(join(this.folder, STAMPS));
        writer.add(STAMPS, new TextEncoder().encode(JSON.stringify([...stamps])));
        writer.commit();
      }
      // The folder's time says when the project was last scanned.
      if (this.#writer) trimCache(this.folder);
      else Deno.utimeSync(this.folder, new Date(), new Date());
    });
  }

  /** Drops what has not been saved. */
  [Symbol.dispose](): void {
    this.#writer?.[Symbol.dispose]();
  }

  async #read(): Promise<void> {
    const paths = pathsIn(this.folder, /\.facts$/);
    const [stamped, ...segments] = await Promise.all([join(this.folder, STAMPS), ...paths].map(readSegment));
    segments.forEach((entries, i) => {
      if (entries) this.#segments.push(paths[i]);
      else discard(paths[i]);
      for (const [key, bytes] of entries ?? []) this.#entries.set(key, bytes);
    });
    if (stamped) this.stamps = new Map(JSON.parse(new TextDecoder().decode(stamped.get(STAMPS))));
  }

  #openWriter(): SegmentWriter {
    return this.#writer ??= new SegmentWriter(join(this.folder, `${crypto.randomUUID()}.facts`));
  }

  #attempt(write: () => void): void {
    try {
      if (this.#writable) write();
    } catch {
      this.#writable = false;
    }
  }
}
