import type { FileFacts } from "../facts/facts.ts";
import { decodeSource } from "../text/decode.ts";
import type { Extract } from "./language.ts";
import { declaredEncoding } from "./python/encoding.ts";

interface Dialect {
  /** Imported on first use, so that a worker loads only the grammars that it meets. */
  load(): Promise<Extract>;
  declaredEncoding?: (bytes: Uint8Array) => string | undefined;
}

const DIALECTS: Record<string, Dialect> = {
  python: {
    load: async () => (await import("./python/extract/extractor.ts")).loadExtractor(),
    declaredEncoding,
  },
  ...Object.fromEntries((["typescript", "tsx", "javascript"] as const).map((dialect) => {
    return [dialect, {
      load: async () => (await import("./typescript/extract/extractor.ts")).loadExtractor(dialect),
    }];
  })),
};

/** Turns a file's bytes into its facts. It throws `UndecodableError` for bytes that are not text. */
export type ExtractBytes = (bytes: Uint8Array) => FileFacts;

const loaded = new Map<string, Promise<ExtractBytes>>();

/** The extractor of a dialect. */
export function extractorFor(name: string): Promise<ExtractBytes> {
  if (!loaded.has(name)) loaded.set(name, load(DIALECTS[name]));
  return loaded.get(name)!;
}

async function load(dialect: Dialect): Promise<ExtractBytes> {
  const extract = await dialect.load();
  return (bytes) => {
    const { text, flaw } = decodeSource(bytes, dialect.declaredEncoding?.(bytes));
    const facts = extract(text);
    if (flaw) facts.flaws.unshift(flaw);
    return facts;
  };
}
