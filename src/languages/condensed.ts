import type { SyntaxTree } from "./syntax_tree.ts";

const decoder = new TextDecoder();

/**
 * A shorter ASCII text with the same syntax as a source, and the way back to the source's offsets. The parser
 * spends a third of its time on characters, and half of those are layout, comments and the insides of strings.
 */
export class Condensed {
  length = 0;
  #bytes = new Uint8Array(0);
  /** For each character, where what it stands for begins and ends in the source. */
  #starts = new Int32Array(0);
  #ends = new Int32Array(0);

  /** Empties it, with room for the condensed form of a source of this length. */
  reset(sourceLength: number): void {
    this.length = 0;
    if (this.#bytes.length > sourceLength + 1) return;
    this.#bytes = new Uint8Array(sourceLength * 2 + 2);
    this.#starts = new Int32Array(sourceLength * 2 + 2);
    this.#ends = new Int32Array(sourceLength * 2 + 2);
  }

  /** Adds an ASCII character that stands for the source from `start` to `end`. */
  push(char: number, start: number, end: number = start + 1): void {
    this.#bytes[this.length] = char;
    this.#starts[this.length] = start;
    this.#ends[this.length++] = end;
  }

  /** The character that many places before the end. */
  back(count: number): number {
    return this.length < count ? 0 : this.#bytes[this.length - count];
  }

  get text(): string {
    return decoder.decode(this.#bytes.subarray(0, this.length));
  }

  /** Makes a tree of this text a tree of the source. */
  restore({ length, start, end }: SyntaxTree): void {
    const [starts, ends] = [this.#starts, this.#ends];
    starts[this.length] = this.length === 0 ? 0 : ends[this.length - 1];
    for (let node = 0; node < length; node++) {
      end[node] = end[node] > start[node] ? ends[end[node] - 1] : starts[start[node]];
      start[node] = starts[start[node]];
    }
  }
}
