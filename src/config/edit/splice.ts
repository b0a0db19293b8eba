/** Edits of text. What is added takes the text's own kind of line break. */

function newlineOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? "\n";
}

/** The text with a range replaced. */
export function splice(text: string, [start, end]: [number, number], added: string): string {
  return text.slice(0, start) + added.replaceAll("\n", newlineOf(text)) + text.slice(end);
}

/** The text with lines added below the one that holds `offset`. */
export function afterLine(text: string, offset: number, added: string): string {
  const end = offset + text.slice(offset).search(/[\r\n]|$/);
  return splice(text, [end, end], `\n${added}`);
}

/** The text with lines added last, after an empty one. */
export function atEnd(text: string, added: string): string {
  if (!text.trim()) return `${added}${newlineOf(text)}${text}`;
  return afterLine(text, text.trimEnd().length, `\n${added}`);
}
