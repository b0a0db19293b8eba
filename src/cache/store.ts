import { join } from "node:path";
import { FactsDecoder } from "../facts/decode.ts";
import type { FileFacts } from "../facts/facts.ts";
import { MAX_FILE_BYTES } from "../limits.ts";
import type { ReadOptions } from "../options.ts";
import type { SourceFile } from "../source/tree.ts";
import type { DiskCache, Stamps } from "./disk_cache.ts";
import { cacheFolderOf } from "./folder.ts";

/** Facts by content: those of this run in memory, so that a second tree parses only what differs, and the cache's. */
export class FactsStore {
  readonly #decoder = new FactsDecoder();
  readonly #decoded = new Map<string, FileFacts>();
  readonly #stamps: Stamps = new Map();
  /** With no cache, they last for this run. */
  readonly #notes = new Map<string, string>();
  #stampsChanged = false;

  private constructor(
    private readonly root: string,
    private readonly disk: DiskCache | undefined,
    /** Whether files need blob ids: with no cache and one tree, hashing them would be wasted. */
    readonly identifies: boolean,
  ) {}

  /** Opens a project's store. `manyTrees` says that more than one tree will be read through it. */
  static async open(
    root: string,
    { cache = true, cacheDir }: ReadOptions,
    manyTrees = false,
  ): Promise<FactsStore> {
    const folder = cache ? cacheFolderOf(root, cacheDir) : undefined;
    const disk = folder === undefined ? undefined : new (await import("./disk_cache.ts")).DiskCache(folder);
    return new FactsStore(root, disk, manyTrees || disk !== undefined);
  }

  /** Gives files on disk their blob ids, where facts may be had for them. An unchanged stamp spares the reading. */
  async identify(files: SourceFile[]): Promise<void> {
    await this.disk?.ready;
    if (!this.disk || this.disk.isEmpty) return;
    const changed = files.filter((file) => {
      const [stamp, blob] = this.disk!.stamps.get(file.path) ?? [];
      if (file.stamp && stamp === file.stamp) file.blob = blob;
      return !file.blob && file.size <= MAX_FILE_BYTES;
    });
    if (changed.length === 0) return;
    const { blobId } = await import("./blob_id.ts");
    for (const file of changed) {
      try {
        file.blob = blobId(Deno.readFileSync(join(this.root, file.path)));
      } catch { /* A worker will try too, and name the cause. */ }
    }
  }

  has(file: SourceFile): boolean {
    return file.blob !== undefined &&
      (this.#decoded.has(keyOf(file)) || this.disk?.has(keyOf(file)) === true);
  }

  /** The facts of a file that the store has. */
  get(file: SourceFile): FileFacts {
    this.#remember(file);
    const key = keyOf(file);
    if (!this.#decoded.has(key)) this.#decoded.set(key, this.#decoder.decode(this.disk!.get(key)!));
    return this.#decoded.get(key)!;
  }

  /** Takes a file's packed facts from a worker. */
  put(file: SourceFile, packed: Uint8Array): FileFacts {
    if (this.has(file)) return this.get(file);
    const facts = this.#decoder.decode(packed);
    if (file.blob === undefined) return facts;
    this.#remember(file);
    this.#decoded.set(keyOf(file), facts);
    this.disk?.put(keyOf(file), packed);
    return facts;
  }

  /** A text that this run or an earlier one has noted. */
  async recall(key: string): Promise<string | undefined> {
    return this.#notes.get(key) ?? await this.disk?.notes.read(key);
  }

  /** Keeps a text. Its key must be a hash of all that it depends on. */
  note(key: string, text: string): void {
    if (this.disk) this.disk.notes.write(key, text);
    else this.#notes.set(key, text);
  }

  /** Saves what is new to the cache. */
  save(): void {
    this.disk?.save(this.#stampsChanged ? this.#stamps : undefined);
  }

  [Symbol.dispose](): void {
    this.disk?.[Symbol.dispose]();
  }

  #remember({ path, stamp, blob }: SourceFile): void {
    if (!stamp || !this.disk) return;
    this.#stamps.set(path, [stamp, blob!]);
    this.#stampsChanged ||= this.disk.stamps.get(path)?.[0] !== stamp;
  }
}

function keyOf({ blob, dialect }: SourceFile): string {
  return `${blob} ${dialect}`;
}
