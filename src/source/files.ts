/** Small questions to the file system that answer `undefined` rather than throw. */
import { dirname } from "node:path";
import { decodeSource } from "../text/decode.ts";

/** A path's information, if it exists and may be read. */
export function statOf(path: string): Deno.FileInfo | undefined {
  try {
    return Deno.statSync(path);
  } catch {
    return undefined;
  }
}

/** A file's text in whichever encoding it is marked with, if it can be read. */
export function textOf(path: string): string | undefined {
  try {
    return statOf(path)?.isFile ? decodeSource(Deno.readFileSync(path)).text : undefined;
  } catch {
    return undefined;
  }
}

/** A folder and those above it, nearest first. */
export function foldersUp(folder: string): string[] {
  const folders = [folder];
  while (dirname(folder) !== folder) folders.push(folder = dirname(folder));
  return folders;
}
