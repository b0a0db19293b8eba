/** Text for terminals. */

const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, blue: 34, cyan: 36 };

/** Functions that colour text, or leave it as it is. */
export type Palette = Record<keyof typeof CODES, (text: string) => string>;

export function palette(color: boolean | undefined): Palette {
  const entries = Object.entries(CODES).map(([name, code]) => {
    return [name, (text: string) => color && text ? `\x1b[${code}m${text}\x1b[0m` : text];
  });
  return Object.fromEntries(entries);
}

/**
 * Text with its control and direction characters spelled out, so that a name cannot drive the terminal; likewise the
 * start of `::name::` and `##[name]`, which a CI runner obeys in its log.
 */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]|(?<!\S):(?=:)|#(?=#\[)/gu, (char) => {
    const code = char.charCodeAt(0).toString(16);
    return code.length <= 2 ? `\\x${code.padStart(2, "0")}` : `\\u${code}`;
  });
}

/** Text as lines of at most `width` characters, broken at spaces. A longer word gets a line to itself. */
export function wrap(text: string, width: number): string[] {
  const lines = [""];
  for (const word of text.split(" ")) {
    const last = lines[lines.length - 1];
    if (last && last.length + 1 + word.length > Math.max(width, 20)) lines.push(word);
    else lines[lines.length - 1] = last ? `${last} ${word}` : word;
  }
  return lines;
}
