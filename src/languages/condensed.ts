import type { SyntaxTree } from "./syntax_tree.ts";

const decoder = new TextDecoder();

/**
 * A shorter ASCII text with the same syntax as a source, and the way back to the source's offsets. The parser
 * spends a third of its time on characters, and half of those are layout, comments and the insides of strings.
 */
export class Condensed {
  length = 0;
  #bytes = new Uint8Array(0);
  #origins = new Int32Array(0);

  /** Empties it, with room for the condensed form of a source of this length. */
  reset(sourceLength: number): void {
    this.length = 0;
    if (this.#bytes.length > sourceLength + 1) return;
    this.#bytes = new Uint8Array(sourceLength * 2 + 2);
    this.#origins = new Int32Array(sourceLength * 2 + 2);
  }

  /** Adds an ASCII character that stands for the source's at `origin`. */
  push(char: number, origin: number): void {
    this.#bytes[this.length] = char;
    this.#origins[this.length++] = origin;
  }

  get text(): string {
    return decoder.decode(this.#bytes.subarray(0, this.length));
  }

  /** Makes a tree of this text a tree of the source. */
  restore({ length, start, end }: SyntaxTree): void {
    const origins = this.#origins;
    origins[this.length] = this.length === 0 ? 0 : origins[this.length - 1] + 1;
    for (let node = 0; node < length; node++) {
      end[node] = end[node] > start[node] ? origins[end[node] - 1] + 1 : origins[start[node]];
      start[node] = origins[start[node]];
    }
  }
}
