/**
 * Copies a tree-sitter tree into a `SyntaxTree` in one walk over the parser's memory.
 *
 * The cursor API gives the same nodes, but crosses into WebAssembly several times for each. The offsets below
 * are those of `subtree.h`, `tree.h` and `parser.h` in the pinned web-tree-sitter, on wasm32. A test compares
 * the result with a cursor's, so an upgrade that moves them cannot go unnoticed.
 */
import { NONE } from "../facts/facts.ts";
import type { SyntaxTree } from "./syntax_tree.ts";

/** Views of the parser's memory. They are replaced whenever it grows, so keep none across a parse. */
export interface Heap {
  HEAPU8: Uint8Array;
  HEAPU16: Uint16Array;
  HEAP32: Int32Array;
}

/** How a grammar's symbols and fields map to a language's own numbers. */
export interface Numbering {
  /** By symbol: the kind, or `DROPPED`. */
  kinds: Int16Array;
  /** By field id: the field. */
  fields: Uint8Array;
}

/** Marks a symbol whose nodes are left out of the copy. */
export const DROPPED = -1;

/** Byte offsets in a `SubtreeHeapData`. */
const enum Subtree {
  Padding = 4,
  Size = 16,
  ChildCount = 36,
  Symbol = 40,
  Flags = 44,
  Descendants = 56,
  Production = 66,
}

/** Byte offsets in a `TSLanguage`. */
const enum Grammar {
  MaxAliases = 36,
  FieldSlices = 64,
  FieldEntries = 68,
  Aliases = 84,
}

/** Bits of a heap subtree's flags. An inline subtree has the first two one place higher, and its own third. */
const enum Flag {
  Visible = 1,
  Extra = 4,
  Missing = 512,
  InlineMissing = 16,
}

/** Slots of a suspended level of the walk. */
const enum Frame {
  Slot,
  End,
  Production,
  Index,
  Inherited,
  Node,
  Width,
}

const ERROR_SYMBOL = 65535;
const HIDDEN = -1;
const SLOT_SIZE = 8;

/** How many nodes a copy of the tree at `address` can have. */
export function nodeCount({ HEAP32 }: Heap, address: number): number {
  const root = HEAP32[address >>> 2];
  const isLeaf = root & 1 || HEAP32[(root + Subtree.ChildCount) >>> 2] === 0;
  return isLeaf ? 1 : HEAP32[(root + Subtree.Descendants) >>> 2] + 1;
}

/** Fills `tree` from the tree-sitter tree at `address`. */
export function readTree(heap: Heap, address: number, numbering: Numbering, tree: SyntaxTree): void {
  tree.length = 0;
  tree.firstError = NONE;
  // Emscripten's own object has too many properties for the engine to read them fast.
  const { HEAPU8, HEAPU16, HEAP32 } = heap;
  new Copy({ HEAPU8, HEAPU16, HEAP32 }, address, numbering, tree).run();
}

/** The walk. A subtree is a word in a slot: the whole of a small leaf if it is odd, and else an address. */
class Copy {
  readonly #grammar: number;
  readonly #frames: number[] = [];
  #depth = 0;
  // The current level: its children's slots, its production, and the copied node that they belong to.
  #slot: number;
  #end: number;
  #production = 0;
  #index = 0;
  #inherited = 0;
  #parent = NONE;
  /** In UTF-16 bytes. A subtree's padding is also its first child's, so only leaves advance it. */
  #offset = 0;
  /** The field of the subtree in hand. */
  #field = 0;

  constructor(
    private readonly heap: Heap,
    address: number,
    private readonly numbering: Numbering,
    private readonly tree: SyntaxTree,
  ) {
    this.#grammar = heap.HEAP32[(address + SLOT_SIZE) >>> 2];
    this.#slot = address;
    this.#end = address + SLOT_SIZE;
  }

  run(): void {
    while (this.#slot !== this.#end || this.#depth !== 0) {
      if (this.#slot === this.#end) {
        this.#ascend();
        continue;
      }
      const word = this.heap.HEAP32[this.#slot >>> 2];
      this.#slot += SLOT_SIZE;
      if (word & 1) this.#readInline(word);
      else this.#readOnHeap(word);
    }
  }

  #readInline(word: number): void {
    const start = this.#offset + this.heap.HEAPU8[this.#slot - 2];
    this.#offset = start + this.heap.HEAPU8[this.#slot - 1];
    if ((word >> 1) & Flag.InlineMissing) this.#noteError(start);
    const symbol = this.#shownAs((word >> 8) & 255, word >> 1);
    if (symbol !== HIDDEN) this.#add(symbol, start, this.#offset);
  }

  #readOnHeap(word: number): void {
    const flags = this.heap.HEAPU16[(word + Subtree.Flags) >>> 1];
    const own = this.heap.HEAPU16[(word + Subtree.Symbol) >>> 1];
    const start = this.#offset + this.heap.HEAP32[(word + Subtree.Padding) >>> 2];
    const end = start + this.heap.HEAP32[(word + Subtree.Size) >>> 2];
    const children = this.heap.HEAP32[(word + Subtree.ChildCount) >>> 2];
    if (own === ERROR_SYMBOL || flags & Flag.Missing) this.#noteError(start);
    const symbol = this.#shownAs(own, flags);
    const isKept = symbol === HIDDEN || this.#add(symbol, start, end);
    if (isKept && children > 0) this.#descend(word, children, symbol !== HIDDEN);
    else this.#offset = end;
  }

  #noteError(offset: number): void {
    if (this.tree.firstError === NONE) this.tree.firstError = offset >> 1;
  }

  /** The symbol that the next child of this level shows, or `HIDDEN`. Sets its field. */
  #shownAs(symbol: number, flags: number): number {
    const isExtra = (flags & Flag.Extra) !== 0;
    this.#field = isExtra ? 0 : this.#inherited;
    const alias = isExtra || this.#production === 0 ? 0 : this.#applyProduction();
    if (!isExtra) this.#index++;
    return alias || (flags & Flag.Visible ? symbol : HIDDEN);
  }

  /** Sets the field that the production gives the next child, and returns its alias or 0. */
  #applyProduction(): number {
    const u16 = this.heap.HEAPU16;
    const slice = (this.#table(Grammar.FieldSlices) >>> 1) + this.#production * 2;
    let entry = this.#table(Grammar.FieldEntries) + u16[slice] * 4;
    for (let left = u16[slice + 1]; left > 0; left--, entry += 4) {
      if (this.heap.HEAPU8[entry + 2] !== this.#index || this.heap.HEAPU8[entry + 3] !== 0) continue;
      this.#field = u16[entry >>> 1];
      break;
    }
    const maxAliases = u16[(this.#grammar + Grammar.MaxAliases) >>> 1];
    return u16[(this.#table(Grammar.Aliases) >>> 1) + this.#production * maxAliases + this.#index];
  }

  #table(offset: Grammar): number {
    return this.heap.HEAP32[(this.#grammar + offset) >>> 2];
  }

  /** Copies a node, unless its kind is dropped. */
  #add(symbol: number, start: number, end: number): boolean {
    const { tree, numbering } = this;
    const kind = symbol === ERROR_SYMBOL ? 0 : numbering.kinds[symbol];
    if (kind === DROPPED) return false;
    const node = tree.length++;
    tree.kind[node] = kind;
    tree.field[node] = numbering.fields[this.#field];
    tree.start[node] = start >> 1;
    tree.end[node] = end >> 1;
    tree.parent[node] = this.#parent;
    tree.after[node] = node + 1;
    return true;
  }

  /** A hidden subtree's children go to its parent, in its field. */
  #descend(word: number, children: number, isVisible: boolean): void {
    const frames = this.#frames;
    const depth = this.#depth;
    frames[depth + Frame.Slot] = this.#slot;
    frames[depth + Frame.End] = this.#end;
    frames[depth + Frame.Production] = this.#production;
    frames[depth + Frame.Index] = this.#index;
    frames[depth + Frame.Inherited] = this.#inherited;
    frames[depth + Frame.Node] = this.#parent;
    this.#depth += Frame.Width;
    this.#slot = word - children * SLOT_SIZE;
    this.#end = word;
    this.#production = this.heap.HEAPU16[(word + Subtree.Production) >>> 1];
    this.#index = 0;
    this.#inherited = isVisible ? 0 : this.#field;
    if (isVisible) this.#parent = this.tree.length - 1;
  }

  #ascend(): void {
    const frames = this.#frames;
    const depth = this.#depth -= Frame.Width;
    if (this.#parent !== NONE) this.tree.after[this.#parent] = this.tree.length;
    this.#slot = frames[depth + Frame.Slot];
    this.#end = frames[depth + Frame.End];
    this.#production = frames[depth + Frame.Production];
    this.#index = frames[depth + Frame.Index];
    this.#inherited = frames[depth + Frame.Inherited];
    this.#parent = frames[depth + Frame.Node];
  }
}
