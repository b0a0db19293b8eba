/** Batches stay small enough that the last ones finish together, and large enough that messages are few. */
const MIN_BYTES = 16_000;
const MAX_BYTES = 400_000;
const MAX_FILES = 200;
/** A batch takes at most this share of a worker's remaining work. */
const SHARE = 1 / 4;

/** Hands out work in batches: largest files first, and smaller batches as the end nears. */
export class BatchQueue<Item extends { size: number }> {
  /** Smallest first, since batches are taken from the end. */
  readonly #items: Item[];
  #bytes = 0;

  constructor(items: Item[], private readonly workers: number) {
    this.#items = items.toSorted((a, b) => a.size - b.size);
    for (const item of items) this.#bytes += item.size;
  }

  /** How many workers can be kept busy. */
  get usefulWorkers(): number {
    return Math.min(this.workers, this.#items.length, Math.ceil((this.#bytes + 1) / MIN_BYTES));
  }

  /** The next batch; empty when there is no more work. */
  take(): Item[] {
    const target = Math.min(MAX_BYTES, Math.max(MIN_BYTES, this.#bytes / this.workers * SHARE));
    const batch: Item[] = [];
    for (let bytes = 0; bytes < target && batch.length < MAX_FILES && this.#items.length > 0;) {
      const item = this.#items.pop()!;
      batch.push(item);
      bytes += item.size;
      this.#bytes -= item.size;
    }
    return batch;
  }

  /** Takes back work that was not done. */
  restore(items: Item[]): void {
    for (const item of items.toReversed()) {
      this.#items.push(item);
      this.#bytes += item.size;
    }
  }
}
