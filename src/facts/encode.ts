import { Packr } from "../deps/msgpack_pack.ts";
import type { FileFacts } from "./facts.ts";
import { RECORDS } from "./records.ts";

const packr = new Packr({ structures: structuredClone(RECORDS), maxSharedStructures: RECORDS.length });

/** Packs facts. */
export function encodeFacts(facts: FileFacts): Uint8Array {
  const { buffer, byteOffset, byteLength } = facts.expressions;
  return packr.pack({ ...facts, expressions: new Uint8Array(buffer, byteOffset, byteLength) });
}
