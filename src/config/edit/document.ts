/** Sets one value in TOML text, and leaves the rest as it was written. */
import { type AST, parseTOML } from "../../deps/toml_ranges.ts";
import { type KeyPath, startsWith } from "./keys.ts";
import { longArray } from "./long_array.ts";
import { afterLine, atEnd, splice } from "./splice.ts";
import { tomlKey, tomlValue } from "./write.ts";

type Holder = AST.TOMLTopLevelTable | AST.TOMLTable | AST.TOMLInlineTable;
interface Place {
  path: KeyPath;
  node: Holder | AST.TOMLContentNode;
}
interface Setting {
  path: KeyPath;
  value: unknown;
}

const keysOf = ({ key }: AST.TOMLKeyValue) => key.keys.map((part) => "name" in part ? part.name : part.value);
const isHolder = (node: Place["node"]): node is Holder => "body" in node;
const isHeaded = ({ node }: Place) => node.type === "TOMLTable";
const dottedKey = (path: KeyPath) => path.map(tomlKey).join(".");
const pairText = (path: KeyPath, value: unknown) => `${dottedKey(path)} = ${tomlValue(value)}`;

/** Every table and value, with its full path. */
function placesIn(top: AST.TOMLTopLevelTable): Place[] {
  const places: Place[] = [{ path: [], node: top }];
  for (const { path, node } of places) {
    if (node.type === "TOMLArray") {
      node.elements.forEach((node, i) => places.push({ path: [...path, i], node }));
    }
    for (const child of isHolder(node) ? node.body : []) {
      if (child.type === "TOMLTable") places.push({ path: child.resolvedKey, node: child });
      else places.push({ path: [...path, ...keysOf(child)], node: child.value });
    }
  }
  return places;
}

/** The text with a value set. `canonical` gives one spelling to paths that mean the same. */
export function withValue(
  text: string,
  { path, value }: Setting,
  canonical: (path: KeyPath) => KeyPath,
): string {
  const { body: [top], comments } = parseTOML(text.replace(/\r(?!\n)/g, "\n"), { tomlVersion: "1.1" });
  const places = placesIn(top).map((place) => ({ ...place, path: canonical(place.path) }));
  const old = places.findLast((place) => place.path.length === path.length && startsWith(place.path, path));
  if (old && !isHeaded(old)) return splice(text, old.node.range, replacementOf(old.node, value, comments));

  const holder = innermostHolder(places, path);
  const node = holder.node as Holder;
  const rest = path.slice(holder.path.length);
  const pairs = [...node.body].filter((child) => child.type === "TOMLKeyValue");
  const kin = pairs.findLast((pair) =>
    startsWith(canonical([...holder.path, ...keysOf(pair)]), path.slice(0, holder.path.length + 1))
  );
  const last = kin ?? pairs.at(-1);
  const pair = pairText(rest, value);
  if (node.type === "TOMLInlineTable") return withInlinePair(text, pair, { table: node, last });
  if (rest.length > 1 && !kin && !path.some((part) => typeof part === "number")) {
    return withTable(text, { path, value }, places);
  }
  if (last) return afterLine(text, last.range[1], " ".repeat(last.loc.start.column) + pair);
  if (node.type === "TOMLTable") return afterLine(text, node.range[0], pair);
  return withFirstPair(text, pair, top);
}

/** A list that ran over several lines still does. */
function replacementOf(old: Place["node"], value: unknown, comments: AST.Comment[]): string {
  const isLong = old.type === "TOMLArray" && old.loc.start.line < old.loc.end.line && Array.isArray(value);
  return isLong ? longArray(value, old, comments) : tomlValue(value);
}

function innermostHolder(places: Place[], path: KeyPath): Place {
  const holders = places.filter((place) =>
    isHolder(place.node) && place.path.length < path.length && startsWith(path, place.path)
  );
  return holders.sort((a, b) => a.path.length - b.path.length).at(-1)!;
}

function withInlinePair(
  text: string,
  pair: string,
  { table, last }: { table: AST.TOMLInlineTable; last?: AST.TOMLKeyValue },
): string {
  const end = last?.range[1] ?? table.range[0] + 1;
  return splice(text, [end, end], last ? `, ${pair}` : ` ${pair} `);
}

/** A new table goes after the last of its family. */
function withTable(text: string, { path, value }: Setting, places: Place[]): string {
  const table = `[${dottedKey(path.slice(0, -1))}]\n${pairText(path.slice(-1), value)}`;
  const family = path.slice(0, path[0] === "tool" ? 2 : 1);
  const before = places.findLast((place) => isHeaded(place) && startsWith(place.path, family));
  return before ? afterLine(text, before.node.range[1], `\n${table}`) : atEnd(text, table);
}

/** A first key goes after the opening comments, and so before every table, even one that is commented out. */
function withFirstPair(text: string, pair: string, top: AST.TOMLTopLevelTable): string {
  const head = text.slice(0, top.body[0]?.range[0]);
  const gap = /(?:\r\n|\r(?!\n)|\n){2}/.exec(head);
  if (!gap && top.body.length === 0) return atEnd(text, pair);
  const start = gap ? gap.index + gap[0].length : 0;
  return splice(text, [start, start], `${pair}\n\n`);
}
