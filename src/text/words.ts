/** Small pieces of English for messages. */

/** `3 methods`, `1 class`. */
export function count(n: number, singular: string, plural: string = pluralOf(singular)): string {
  return `${grouped(n)} ${n === 1 ? singular : plural}`;
}

/** The regular plural of a noun. */
export function pluralOf(word: string): string {
  return /(?:s|x|[cs]h)$/.test(word)
    ? `${word}es`
    : /[^aeiou]y$/.test(word)
    ? `${word.slice(0, -1)}ies`
    : `${word}s`;
}

/** A whole number with commas between its thousands. */
export function grouped(n: number): string {
  return n < 1000 ? String(n) : String(n).replace(/\B(?=(?:\d{3})+$)/g, ",");
}

/** `a, b and c`; past `most` items, `a, b and 7 more`. */
export function listed(items: string[], most = 5): string {
  const shown = items.length > most
    ? [...items.slice(0, most - 1), `${items.length - most + 1} more`]
    : items;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}`;
}

/** Like `listed`, with each name as code. */
export function named(items: Iterable<string | { name: string }>, most = 5): string {
  return listed([...items].map((item) => `\`${typeof item === "string" ? item : item.name}\``), most);
}

/** A share as a whole percentage. */
export function percent(share: number): string {
  return `${Math.round(share * 100)}%`;
}

/** The lower-case words of an identifier in any style. */
export function wordsOf(name: string): string[] {
  if (/^[a-z\d_]*$/.test(name)) return name.match(/[^_]+/g) ?? [];
  return name.replace(/(\p{Ll}|\d)(\p{Lu})/gu, "$1_$2").replace(/(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, "$1_$2")
    .toLowerCase()
    .split(/[_#$]+/).filter(Boolean);
}

/** Words as one PascalCase name. */
export function pascalCase(words: string[]): string {
  return words.map((word) => word[0].toUpperCase() + word.slice(1)).join("");
}

/** ` Did you mean "x"?` for the candidate nearest to a mistyped word, or nothing if none is near. */
export function suggestion(word: string, candidates: Iterable<string>): string {
  let [best, least] = ["", Math.max(2, Math.floor(word.length / 2.5)) + 1];
  const typed = word.toLowerCase().slice(0, 80);
  for (const candidate of candidates) {
    const lower = candidate.toLowerCase();
    const distance = typed.length > 3 && lower.includes(typed) ? 2 : editDistance(typed, lower);
    if (distance < least) [best, least] = [candidate, distance];
  }
  return best && ` Did you mean "${best}"?`;
}

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(row[j] + (a[i] === b[j] ? 0 : 1), row[j + 1] + 1, next[j] + 1));
    }
    row = next;
  }
  return row[b.length];
}
