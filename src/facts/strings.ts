/** Strings cross threads as one text, with a 64-bit hash of each, so that the reader need cut out only new ones. */

import { hashLanes } from "../algorithms/hash.ts";

/** How many integers describe a string: its length and its hash. */
export const STRING_WIDTH = 3;

/** Writes a string's description at `at`. */
export function describeString(text: string, numbers: Int32Array, at: number): void {
  const [low, high] = hashLanes(text);
  numbers[at] = text.length;
  numbers[at + 1] = low;
  numbers[at + 2] = high;
}

/** Gives equal strings as one object, found by hash without touching their characters. */
export class StringPool {
  /** Open addressing; each slot is a hash and the string's number plus one. */
  #slots = new Int32Array(STRING_WIDTH << 10);
  readonly #strings: string[] = [];

  /** The `count` strings of `text`, whose descriptions begin `numbers`. */
  read(text: string, numbers: Int32Array, count: number): string[] {
    const strings = new Array<string>(count);
    for (let i = 0, at = 0, offset = 0; i < count; i++, offset += numbers[at], at += STRING_WIDTH) {
      const slot = slotOf(this.#slots, numbers[at + 1], numbers[at + 2]);
      const known = this.#slots[slot];
      strings[i] = known > 0
        ? this.#strings[known - 1]
        : internalised(text.slice(offset, offset + numbers[at]));
      if (known === 0) this.#add(slot, strings[i], numbers[at + 1], numbers[at + 2]);
    }
    return strings;
  }

  #add(slot: number, text: string, low: number, high: number): void {
    const old = this.#slots;
    old[slot] = this.#strings.push(text);
    old[slot + 1] = low;
    old[slot + 2] = high;
    if (this.#strings.length * STRING_WIDTH * 2 < old.length) return;
    const slots = this.#slots = new Int32Array(old.length * 4);
    for (let from = 0; from < old.length; from += STRING_WIDTH) {
      if (old[from] === 0) continue;
      const to = slotOf(slots, old[from + 1], old[from + 2]);
      for (let i = 0; i < STRING_WIDTH; i++) slots[to + i] = old[from + i];
    }
  }
}

function slotOf(slots: Int32Array, low: number, high: number): number {
  const mask = slots.length / STRING_WIDTH - 1;
  for (let index = low & mask;; index = (index + 1) & mask) {
    const slot = index * STRING_WIDTH;
    if (slots[slot] === 0 || (slots[slot + 1] === low && slots[slot + 2] === high)) return slot;
  }
}

const scratch: Record<string, boolean> = Object.create(null);

/**
 * A string once used as a property name is the engine's only copy of it. It lets go of the text that it was cut
 * from, and is compared by identity, which the linker does millions of times.
 */
function internalised(text: string): string {
  scratch[text] = true;
  delete scratch[text];
  return text;
}
