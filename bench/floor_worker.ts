import { Language, Parser } from "npm:web-tree-sitter@0.25.10";
// The package has no JavaScript entry; this puts it in the module graph, so that its grammar resolves.
import "npm:tree-sitter-wasms@0.1.13/package.json" with { type: "json" };
import type { FloorJob } from "./floor.ts";

declare const self: Pick<Worker, "onmessage" | "postMessage">;

async function loadParser(): Promise<Parser> {
  await Parser.init();
  const grammar = new URL(import.meta.resolve("npm:tree-sitter-wasms@0.1.13/out/tree-sitter-python.wasm"));
  return new Parser().setLanguage(await Language.load(Deno.readFileSync(grammar)));
}

const loading = loadParser();

self.onmessage = async ({ data: { paths, next } }: MessageEvent<FloorJob>) => {
  const parser = await loading;
  let parsed = 0;
  while (true) {
    const path = paths[Atomics.add(next, 0, 1)];
    if (path === undefined) break;
    const tree = parser.parse(Deno.readTextFileSync(path));
    if (tree === null) throw new Error(`Cannot parse ${path}: the parser returned no tree`);
    tree.delete();
    parsed++;
  }
  self.postMessage(parsed);
};
