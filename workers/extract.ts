/** The extraction worker: reads and parses batches of files, and sends their facts back in one buffer. */
import { causeOf } from "../src/errors.ts";
import { encodeFacts } from "../src/facts/encode.ts";
import { type ExtractBytes, extractorFor } from "../src/languages/extractors.ts";
import {
  type Crash,
  type Failure,
  IDLE,
  type Job,
  type Request,
  type Response,
} from "../src/pool/protocol.ts";
import { UndecodableError } from "../src/source/decode.ts";

declare const self: {
  onmessage(event: MessageEvent<Request>): void;
  postMessage(response: Response | Crash, transfer: ArrayBuffer[]): void;
};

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
  const results = jobs.map((job, i) => {
    Atomics.store(current, 0, job.id);
    return run(job, extractors[i]);
  });
  Atomics.store(current, 0, IDLE);
  const parts = results.filter((result) => result instanceof Uint8Array);
  const packed = new Uint8Array(parts.reduce((total, part) => total + part.length, 0));
  parts.reduce((offset, part) => (packed.set(part, offset), offset + part.length), 0);
  const outcomes = results.map((result) => result instanceof Uint8Array ? result.length : result);
  self.postMessage({ outcomes, packed }, [packed.buffer]);
}

function run(job: Job, extract: ExtractBytes): Uint8Array | Failure {
  let bytes: Uint8Array;
  try {
    bytes = Deno.readFileSync(job.path);
  } catch (error) {
    return {
      kind: "unreadable",
      message: `Cannot be read: ${causeOf(error)}. Make it readable, or exclude it.`,
    };
  }
  try {
    return encodeFacts(extract(bytes));
  } catch (error) {
    if (error instanceof UndecodableError) return { kind: "binary", message: error.message };
    throw error;
  }
}
