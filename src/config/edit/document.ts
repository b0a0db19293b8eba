/** Sets one value in TOML text, and leaves the rest as it was written. */
import { type AST, parseTOML } from "../../deps/toml_ranges.ts";
import { type KeyPath, startsWith } from "./keys.ts";
import { tomlKey, tomlValue } from "./write.ts";

type Holder = AST.TOMLTopLevelTable | AST.TOMLTable | AST.TOMLInlineTable;
interface Place {
  path: KeyPath;
  node: Holder | AST.TOMLContentNode;
}

const keysOf = ({ key }: AST.TOMLKeyValue) => key.keys.map((part) => "name" in part ? part.name : part.value);
const isHolder = (node: Place["node"]): node is Holder => "body" in node;
const isHeaded = ({ node }: Place) => node.type === "TOMLTable";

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
  { path, value }: { path: KeyPath; value: unknown },
  canonical: (path: KeyPath) => KeyPath,
): string {
  const { body: [top], comments } = parseTOML(text.replace(/\r(?!\n)/g, "\n"), { tomlVersion: "1.1" });
  const newline = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
  const splice = (start: number, end: number, added: string) =>
    text.slice(0, start) + added.replaceAll("\n", newline) + text.slice(end);
  const afterLine = (offset: number, added: string) => {
    const end = offset + text.slice(offset).search(/[\r\n]|$/);
    return splice(end, end, `\n${added}`);
  };
  const atEnd = (added: string) =>
    text.trim() ? afterLine(text.trimEnd().length, `\n${added}`) : `${added}${newline}${text}`;

  const places = placesIn(top).map((place) => ({ ...place, path: canonical(place.path) }));
  const old = places.findLast((place) => place.path.length === path.length && startsWith(place.path, path));
  if (old && !isHeaded(old)) {
    const { node } = old;
    const isLong = node.type === "TOMLArray" && node.loc.start.line < node.loc.end.line &&
      Array.isArray(value);
    return splice(...node.range, isLong ? longArray(value, node, comments) : tomlValue(value));
  }

  const holder = places.filter((place) =>
    isHolder(place.node) && place.path.length < path.length && startsWith(path, place.path)
  )
    .sort((a, b) => a.path.length - b.path.length).at(-1)!;
  const node = holder.node as Holder;
  const rest = path.slice(holder.path.length);
  const pairs = [...node.body].filter((child) => child.type === "TOMLKeyValue");
  const kin = pairs.findLast((pair) =>
    startsWith(canonical([...holder.path, ...keysOf(pair)]), path.slice(0, holder.path.length + 1))
  );
  const line = (keys: KeyPath) => `${keys.map(tomlKey).join(".")} = ${tomlValue(value)}`;
  const last = kin ?? pairs.at(-1);
  if (node.type === "TOMLInlineTable") {
    const end = last?.range[1] ?? node.range[0] + 1;
    return splice(end, end, last ? `, ${line(rest)}` : ` ${line(rest)} `);
  }
  if (rest.length > 1 && !kin && !path.some((part) => typeof part === "number")) {
    const table = `[${path.slice(0, -1).map(tomlKey).join(".")}]\n${line(path.slice(-1))}`;
    const family = path.slice(0, path[0] === "tool" ? 2 : 1);
    const before = places.findLast((place) => isHeaded(place) && startsWith(place.path, family));
    return before ? afterLine(before.node.range[1], `\n${table}`) : atEnd(table);
  }
  if (last) return afterLine(last.range[1], " ".repeat(last.loc.start.column) + line(rest));
  if (node.type === "TOMLTable") return afterLine(node.range[0], line(rest));

  // A first key goes after the opening comments, and so before every table, even one that is commented out.
  const head = text.slice(0, top.body[0]?.range[0]);
  const gap = /(?:\r\n|\r(?!\n)|\n){2}/.exec(head);
  const start = gap ? gap.index + gap[0].length : 0;
  if (!gap && top.body.length === 0) return atEnd(line(rest));
  return splice(start, start, `${line(rest)}\n\n`);
}

/** A list with an entry on each line. Comments stay with their entries; those of removed entries go last. */
function longArray(values: unknown[], old: AST.TOMLArray, comments: AST.Comment[]): string {
  const { elements, range, loc } = old;
  const first = elements.find((element) => element.loc.start.line > loc.start.line);
  const indent = " ".repeat(first?.loc.start.column ?? 2);
  const inside = comments.filter((comment) => comment.range[0] > range[0] && comment.range[1] < range[1]);
  const notes = new Map<unknown, { above: string[]; beside: string }>();
  const [wanted, loose] = [new Set(values), [] as string[]];
  let next = 0;
  for (const comment of inside) {
    while (next < elements.length && elements[next].range[1] <= comment.range[0]) next++;
    const isBeside = elements[next - 1]?.loc.end.line === comment.loc.start.line;
    const owner = elements[isBeside ? next - 1 : next];
    if (owner?.type !== "TOMLValue" || !wanted.has(owner.value)) {
      loose.push(`#${comment.value}`);
      continue;
    }
    const note = notes.get(owner.value) ??
      notes.set(owner.value, { above: [], beside: "" }).get(owner.value)!;
    if (isBeside) note.beside += ` #${comment.value}`;
    else note.above.push(`#${comment.value}`);
  }
  const lines = values.flatMap((value) => {
    const { above = [], beside = "" } = notes.get(value) ?? {};
    return [...above, `${tomlValue(value)},${beside}`];
  });
  return `[\n${[...lines, ...loose].map((line) => `${indent}${line}\n`).join("")}]`;
}
