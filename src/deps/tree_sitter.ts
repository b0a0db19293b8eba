export { Language, Parser, type Tree } from "npm:web-tree-sitter@0.25.10";
// The grammar package has no JavaScript entry. Importing its manifest puts it in the module graph, without
// which `import.meta.resolve` gives no file and `deno compile` embeds no grammar.
import "npm:tree-sitter-wasms@0.1.13/package.json" with { type: "json" };

/** Where the compiled grammar of a language is. */
export function grammarUrl(name: string): URL {
  return new URL(import.meta.resolve(`npm:tree-sitter-wasms@0.1.13/out/tree-sitter-${name}.wasm`));
}
