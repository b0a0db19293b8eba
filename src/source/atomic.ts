import { basename, dirname, join } from "node:path";
import { causeOf, UsageError } from "../errors.ts";
import { statOf } from "./files.ts";

/** A file that appears whole or not at all: it is written under another name, and then renamed. */
export class AtomicFile {
  readonly #temporary: string;
  #file: Deno.FsFile | undefined;

  constructor(private readonly path: string) {
    this.#temporary = join(dirname(path), `.${basename(path)}.${crypto.randomUUID()}.tmp`);
    if (!statOf(dirname(path))) Deno.mkdirSync(dirname(path), { recursive: true });
    this.#file = Deno.openSync(this.#temporary, { write: true, createNew: true });
  }

  write(bytes: Uint8Array): void {
    for (let done = 0; done < bytes.length;) done += this.#file!.writeSync(bytes.subarray(done));
  }

  /** Puts the file in place. When `durable`, its content reaches the disk first. */
  commit({ durable }: { durable: boolean }): void {
    if (durable) this.#file!.syncSync();
    this.#close();
    const mode = statOf(this.path)?.mode;
    if (mode && Deno.build.os !== "windows") Deno.chmodSync(this.#temporary, mode);
    Deno.renameSync(this.#temporary, this.path);
  }

  /** Gives up, unless it has been committed. */
  [Symbol.dispose](): void {
    this.#close();
    try {
      Deno.removeSync(this.#temporary);
    } catch { /* It has been renamed. */ }
  }

  #close(): void {
    this.#file?.close();
    this.#file = undefined;
  }
}

/** Writes a file that the user asked for, through any link to it. On failure the old content stays. */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  try {
    const existing = statOf(path);
    // A device or pipe, such as /dev/stdout, cannot be replaced.
    if (existing && !existing.isFile) return Deno.writeFileSync(path, bytes);
    using file = new AtomicFile(existing ? Deno.realPathSync(path) : path);
    file.write(bytes);
    file.commit({ durable: true });
  } catch (error) {
    const remedy = error instanceof Deno.errors.NotCapable
      ? "Run Deno with --allow-write."
      : "Free some space, or choose another path.";
    throw new UsageError(`Cannot write ${path}: ${causeOf(error)}. ${remedy}`);
  }
}
