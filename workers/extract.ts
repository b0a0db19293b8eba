/** The extraction worker: reads and parses batches of files, and sends their facts back in one buffer. */
import { causeOf } from "../src/errors.ts";
import { encodeFacts } from "../src/facts/encode.ts";
import { paddingBefore } from "../src/facts/layout.ts";
import { type ExtractBytes, extractorFor } from "../src/languages/extractors.ts";
import { LimitError } from "../src/limits.ts";
import {
  type Crash,
  type Failure,
  IDLE,
  type Job,
  type Request,
  type Response,
} from "../src/pool/protocol.ts";
import { UndecodableError } from "../src/text/decode.ts";

declare const self: {
  /** The dialect to load ahead, if any. */
  name: string;
  onmessage(event: MessageEvent<Request>): void;
  postMessage(response: Response | Crash, transfer: ArrayBuffer[]): void;
};

// A parser that fails to load also rejects a promise of its own, whose stack Deno would print.
addEventListener("unhandledrejection", (event) => event.preventDefault());

// A failure shows when a batch needs that dialect.
if (self.name) extractorFor(self.name).catch(() => {});

// Batches are answered in order, also while the first waits for its grammar. After an error the parser's memory
// may be corrupt, so this worker answers nothing more. Left uncaught, the error would have Deno print its stack.
let previous = Promise.resolve();
self.onmessage = ({ data }) => {
  previous = previous.then(() => answer(data)).catch((error) => {
    self.postMessage({ cause: causeOf(error) }, []);
    return new Promise(() => {});
  });
};

async function answer({ jobs, current }: Request): Promise<void> {
  const extractors = await Promise.all(jobs.map((job) => extractorFor(job.dialect)));
  const blobId = jobs.some((job) => job.identify)
    ? (await import("../src/cache/blob_id.ts")).blobId
    : undefined;
  const parts: [Uint8Array, number][] = [];
  let size = 0;
  const outcomes = jobs.map((job, i) => {
    Atomics.store(current, 0, job.id);
    const bytes = read(job);
    if (!(bytes instanceof Uint8Array)) return bytes;
    const facts = packedFacts(bytes, extractors[i]);
    if (!(facts instanceof Uint8Array)) return facts;
    const offset = size + paddingBefore(size, facts.length);
    parts.push([facts, offset]);
    size = offset + facts.length;
    return { offset, length: facts.length, blob: job.identify ? blobId!(bytes) : undefined };
  });
  Atomics.store(current, 0, IDLE);
  const packed = new Uint8Array(size);
  for (const [facts, offset] of parts) packed.set(facts, offset);
  self.postMessage({ outcomes, packed }, [packed.buffer]);
}

function read({ source }: Job): Uint8Array | Failure {
  try {
    return typeof source === "string" ? Deno.readFileSync(source) : source;
  } catch (error) {
    return {
      kind: "unreadable",
      message: `Cannot be read: ${causeOf(error)}. Make it readable, or exclude it.`,
    };
  }
}

function packedFacts(bytes: Uint8Array, extract: ExtractBytes): Uint8Array | Failure {
  try {
    return encodeFacts(extract(bytes));
  } catch (error) {
    if (error instanceof LimitError) return { kind: "limit", message: error.message };
    if (error instanceof UndecodableError) return { kind: "binary", message: error.message };
    throw error;
  }
}
