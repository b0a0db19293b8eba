import defer * as library from "npm:string-width@9.0.0";

/** The columns that a text takes. The package is slow to start, so it runs only for what is not plain. */
export function stringWidth(text: string): number {
  return /^[ -~]*$/.test(text) ? text.length : library.default(text);
}
