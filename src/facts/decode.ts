import { Unpackr } from "../deps/msgpack_unpack.ts";
import type { FileFacts } from "./facts.ts";
import { RECORDS } from "./records.ts";

const unpackr = new Unpackr({ structures: structuredClone(RECORDS) });

/** Unpacks what `encodeFacts` packed. The result holds no reference to `bytes`. */
export function decodeFacts(bytes: Uint8Array): FileFacts {
  const facts = unpackr.unpack(bytes);
  // The copy aligns the table, as an Int32Array requires.
  facts.expressions = new Int32Array(new Uint8Array(facts.expressions).buffer);
  return facts;
}
