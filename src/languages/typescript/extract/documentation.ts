import { Trait } from "../../../facts/facts.ts";
import type { Node } from "../../syntax_tree.ts";
import type { Extraction } from "./extraction.ts";

/** How far before a node its comment may begin. */
const REACH = 4000;

/** What the JSDoc comment straight before a node says of who may use it. */
export function documentedTraits({ source, tree }: Extraction, node: Node): number {
  const before = source.slice(Math.max(0, tree.start[node] - REACH), tree.start[node]).trimEnd();
  if (!before.endsWith("*/")) return 0;
  const comment = before.slice(before.lastIndexOf("/*"));
  return /^\/\*\*[^]*?(?<![^\s*])@(?:private|protected|internal)\b/.test(comment) ? Trait.Internal : 0;
}
