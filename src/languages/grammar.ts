import { grammarUrl, Language, Parser } from "../deps/tree_sitter.ts";
import { SyntaxTree } from "./syntax_tree.ts";
import { DROPPED, type Heap, nodeCount, type Numbering, readTree } from "./tree_reader.ts";

/** What a language wants of its grammar. */
export interface Vocabulary {
  /** The grammar's name. */
  name: string;
  /** Numbers from 1 to 255 for the named nodes, and the tokens, that extraction tells apart. */
  kinds: Record<string, number | string>;
  /** Numbers for the fields that it reads. */
  fields: Record<string, number | string>;
  /** Named nodes that hold no facts. */
  dropped: string[];
}

/** Parses text. The tree is valid until the next call, which reuses its memory. */
export type Parse = (text: string) => SyntaxTree;

// Emscripten turns the options object into its module, which is how we come by the memory.
// It would also print why it aborts, which the error that it throws says too.
const heap = { printErr() {} } as unknown as Heap;
let previous: Promise<unknown> | undefined;

/** Loads a grammar, and the parser with the first. Two that load at once would see each other half linked. */
export function loadLanguage(name: string): Promise<Language> {
  previous ??= Parser.init(heap as unknown as Parameters<typeof Parser.init>[0]);
  const loading = previous.then(() => Language.load(Deno.readFileSync(grammarUrl(name))));
  previous = loading;
  return loading;
}

/** Makes a parser that gives flat trees in the vocabulary's numbers. */
export async function loadGrammar(vocabulary: Vocabulary): Promise<Parse> {
  const language = await loadLanguage(vocabulary.name);
  const parser = new Parser().setLanguage(language);
  const numbering = numberingOf(language, vocabulary);
  let flat = new SyntaxTree(1 << 14);
  return (text) => {
    const tree = parser.parse(text);
    if (!tree) throw new Error("the parser gave no tree");
    try {
      const address = (tree as unknown as [number])[0];
      const count = nodeCount(heap, address);
      if (count > flat.capacity) flat = new SyntaxTree(count);
      readTree(heap, address, numbering, flat);
      return flat;
    } finally {
      tree.delete();
    }
  };
}

function numberingOf(language: Language, { kinds, fields, dropped }: Vocabulary): Numbering {
  const numberIn = (table: Vocabulary["kinds"], name: string | null | undefined) =>
    name && typeof table[name] === "number" ? table[name] : undefined;
  return {
    kinds: Int16Array.from(language.types, (name, symbol) => {
      if (!language.nodeTypeIsNamed(symbol)) return numberIn(kinds, `token ${name}`) ?? DROPPED;
      return dropped.includes(name) ? DROPPED : numberIn(kinds, name) ?? 0;
    }),
    fields: Uint8Array.from(language.fields, (name) => numberIn(fields, name) ?? 0),
  };
}
