/**
 * A segment is one immutable cache file: entries, then a JSON index, then a trailer with the index's length and a
 * checksum of the version and all before it. So one from another version is as invalid as a damaged one.
 */
import { crc32 } from "node:zlib";
import { paddingBefore } from "../facts/layout.ts";
import { FACTS_VERSION } from "../facts/version.ts";
import { AtomicFile } from "../source/atomic.ts";

const TRAILER_BYTES = 8;
const BUFFER_BYTES = 1 << 20;

/** A segment's entries by key, as views of its bytes; `undefined` if it is damaged, foreign or gone. */
export async function readSegment(path: string): Promise<Map<string, Uint8Array> | undefined> {
  try {
    const bytes = await Deno.readFile(path);
    const end = bytes.length - TRAILER_BYTES;
    const trailer = new DataView(bytes.buffer, bytes.byteOffset + end);
    if (crc32(bytes.subarray(0, end), crc32(FACTS_VERSION)) !== trailer.getUint32(4)) return undefined;
    const index: [string, number, number][] = JSON.parse(
      new TextDecoder().decode(bytes.subarray(end - trailer.getUint32(0), end)),
    );
    return new Map(index.map(([key, offset, length]) => [key, bytes.subarray(offset, offset + length)]));
  } catch {
    return undefined;
  }
}

/** Writes a segment as its entries come. Nothing appears unless it is committed. */
export class SegmentWriter {
  readonly #file: AtomicFile;
  readonly #index: [string, number, number][] = [];
  readonly #buffer = new Uint8Array(BUFFER_BYTES);
  #buffered = 0;
  #length = 0;
  #checksum = crc32(FACTS_VERSION);

  constructor(path: string) {
    this.#file = new AtomicFile(path);
  }

  add(key: string, bytes: Uint8Array): void {
    this.#append(new Uint8Array(paddingBefore(this.#length, bytes.length)));
    this.#index.push([key, this.#length, bytes.length]);
    this.#append(bytes);
  }

  commit(): void {
    const index = new TextEncoder().encode(JSON.stringify(this.#index));
    this.#append(index);
    this.#flush();
    const trailer = new DataView(new ArrayBuffer(TRAILER_BYTES));
    trailer.setUint32(0, index.length);
    trailer.setUint32(4, this.#checksum);
    this.#file.write(new Uint8Array(trailer.buffer));
    // The checksum catches what a power cut leaves, so there is no need to wait for the disk.
    this.#file.commit({ durable: false });
  }

  [Symbol.dispose](): void {
    this.#file[Symbol.dispose]();
  }

  #append(bytes: Uint8Array): void {
    this.#length += bytes.length;
    while (bytes.length > 0) {
      const part = bytes.subarray(0, BUFFER_BYTES - this.#buffered);
      this.#buffer.set(part, this.#buffered);
      this.#buffered += part.length;
      bytes = bytes.subarray(part.length);
      if (this.#buffered === BUFFER_BYTES) this.#flush();
    }
  }

  #flush(): void {
    if (this.#buffered === 0) return;
    const bytes = this.#buffer.subarray(0, this.#buffered);
    this.#checksum = crc32(bytes, this.#checksum);
    this.#file.write(bytes);
    this.#buffered = 0;
  }
}
