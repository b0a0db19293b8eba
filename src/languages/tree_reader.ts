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
  Opened,
  Width,
}

const ERROR_SYMBOL = 65535;
const SLOT_SIZE = 8;

/** How many nodes a copy of the tree at `address` can have. */
export function nodeCount({ HEAP32 }: Heap, address: number): number {
  const root = HEAP32[address >>> 2];
  const isLeaf = root & 1 || HEAP32[(root + Subtree.ChildCount) >>> 2] === 0;
  return isLeaf ? 1 : HEAP32[(root + Subtree.Descendants) >>> 2] + 1;
}

/** Fills `tree` from the tree-sitter tree at `address`. */
export function readTree(heap: Heap, address: number, numbering: Numbering, tree: SyntaxTree): void {
  const { HEAPU8: u8, HEAPU16: u16, HEAP32: i32 } = heap;
  const grammar = i32[(address + SLOT_SIZE) >>> 2];
  const maxAliases = u16[(grammar + Grammar.MaxAliases) >>> 1];
  const aliases = i32[(grammar + Grammar.Aliases) >>> 2] >>> 1;
  const slices = i32[(grammar + Grammar.FieldSlices) >>> 2] >>> 1;
  const entries = i32[(grammar + Grammar.FieldEntries) >>> 2];

  const frames: number[] = [];
  // The current level: its children's slots, its production, and the copied node that they belong to.
  let [depth, slot, end, production, index, inherited, parent] = [
    0,
    address,
    address + SLOT_SIZE,
    0,
    0,
    0,
    NONE,
  ];
  // Offsets count UTF-16 bytes; a subtree's padding is also its first child's, so only leaves advance them.
  let [offset, count, firstError] = [0, 0, NONE];

  while (slot !== end || depth !== 0) {
    if (slot === end) {
      depth -= Frame.Width;
      if (frames[depth + Frame.Opened] === 1) tree.after[parent] = count;
      slot = frames[depth + Frame.Slot];
      end = frames[depth + Frame.End];
      production = frames[depth + Frame.Production];
      index = frames[depth + Frame.Index];
      inherited = frames[depth + Frame.Inherited];
      parent = frames[depth + Frame.Node];
      continue;
    }

    const word = i32[slot >>> 2];
    const inline = (word & 1) === 1;
    const flags = inline ? word >> 1 : u16[(word + Subtree.Flags) >>> 1];
    const padding = inline ? u8[slot + 6] : i32[(word + Subtree.Padding) >>> 2];
    const size = inline ? u8[slot + 7] : i32[(word + Subtree.Size) >>> 2];
    const children = inline ? 0 : i32[(word + Subtree.ChildCount) >>> 2];
    let symbol = inline ? (word >> 8) & 255 : u16[(word + Subtree.Symbol) >>> 1];
    let visible = (flags & Flag.Visible) !== 0;
    let field = 0;
    slot += SLOT_SIZE;

    const failed = symbol === ERROR_SYMBOL || (flags & (inline ? Flag.InlineMissing : Flag.Missing)) !== 0;
    if (failed && firstError === NONE) firstError = (offset + padding) >> 1;

    if ((flags & Flag.Extra) === 0) {
      field = inherited;
      if (production !== 0) {
        const alias = u16[aliases + production * maxAliases + index];
        if (alias !== 0) [symbol, visible] = [alias, true];
        let entry = entries + u16[slices + production * 2] * 4;
        for (let left = u16[slices + production * 2 + 1]; left > 0; left--, entry += 4) {
          if (u8[entry + 2] !== index || u8[entry + 3] !== 0) continue;
          field = u16[entry >>> 1];
          break;
        }
      }
      index++;
    }

    const kind = !visible ? DROPPED : symbol === ERROR_SYMBOL ? 0 : numbering.kinds[symbol];
    if (kind !== DROPPED) {
      tree.kind[count] = kind;
      tree.field[count] = numbering.fields[field];
      tree.start[count] = (offset + padding) >> 1;
      tree.end[count] = (offset + padding + size) >> 1;
      tree.parent[count] = parent;
      tree.after[count] = count + 1;
      count++;
    }
    if (children === 0 || (visible && kind === DROPPED)) {
      offset += padding + size;
      continue;
    }

    frames[depth + Frame.Slot] = slot;
    frames[depth + Frame.End] = end;
    frames[depth + Frame.Production] = production;
    frames[depth + Frame.Index] = index;
    frames[depth + Frame.Inherited] = inherited;
    frames[depth + Frame.Node] = parent;
    frames[depth + Frame.Opened] = visible ? 1 : 0;
    depth += Frame.Width;
    slot = word - children * SLOT_SIZE;
    end = word;
    production = u16[(word + Subtree.Production) >>> 1];
    index = 0;
    inherited = visible ? 0 : field;
    if (visible) parent = count - 1;
  }
  tree.length = count;
  tree.firstError = firstError;
}
