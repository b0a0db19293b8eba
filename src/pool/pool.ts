import { UsageError } from "../errors.ts";
import { FILE_TIMEOUT_MS } from "../limits.ts";
import { takeWorker } from "../spawn.ts";
import { BatchQueue } from "./batches.ts";
import { type Crash, type Failure, IDLE, type Job, type Request, type Response } from "./protocol.ts";

/** A file to extract, with its size for balancing. */
export type Task = Omit<Job, "id"> & { size: number };

/** A file's packed facts and blob id, or why it has none. */
export type Outcome = { packed: Uint8Array; blob?: string } | Failure;

export interface PoolOptions {
  workers: number;
  /** Called once for each task, by its index. */
  onOutcome(index: number, outcome: Outcome): void;
  signal?: AbortSignal;
  /** How long one file may take before its worker is taken to hang. */
  timeoutMs?: number;
  /** The worker's module. */
  script?: URL;
}

/** A second batch waits in each worker's inbox, so that it never waits for the coordinator. */
const BATCHES_IN_FLIGHT = 2;
const WATCHDOG_ROUNDS = 10;

type Numbered = Task & { id: number };

interface Slot {
  worker: Worker;
  current: Int32Array;
  batches: Numbered[][];
  /** The job that the watchdog last saw in hand, and for how many of its rounds. */
  watched: number;
  rounds: number;
}

/** Extracts every task on a pool of Web Workers. A worker that crashes or hangs costs only the file in hand. */
export function runPool(tasks: Task[], options: PoolOptions): Promise<void> {
  if (tasks.length === 0) return Promise.resolve();
  return new Pool(tasks, options).finished;
}

class Pool {
  readonly #done = Promise.withResolvers<void>();
  readonly #slots = new Set<Slot>();
  readonly #queue: BatchQueue<Numbered>;
  readonly #timeoutMs: number;
  #remaining: number;
  readonly finished: Promise<void>;

  constructor(tasks: Task[], private readonly options: PoolOptions) {
    const { signal, workers, timeoutMs = FILE_TIMEOUT_MS } = options;
    signal?.throwIfAborted();
    this.#remaining = tasks.length;
    this.#timeoutMs = timeoutMs;
    this.#queue = new BatchQueue(tasks.map((task, id) => ({ ...task, id })), workers);

    const abort = () => this.#done.reject(signal!.reason);
    signal?.addEventListener("abort", abort);
    const watchdog = setInterval(this.#guarded(() => this.#watch()), timeoutMs / WATCHDOG_ROUNDS);
    this.finished = this.#done.promise.finally(() => {
      clearInterval(watchdog);
      signal?.removeEventListener("abort", abort);
      for (const slot of this.#slots) this.#stop(slot);
    });
    this.#guarded(() => {
      for (let count = this.#queue.usefulWorkers; count > 0; count--) this.#start();
      this.#feed();
    })();
  }

  /** Turns what an event handler throws into the pool's failure. */
  #guarded<Args extends unknown[]>(handler: (...args: Args) => void): (...args: Args) => void {
    return (...args) => {
      try {
        handler(...args);
      } catch (error) {
        this.#done.reject(error);
      }
    };
  }

  #start(): void {
    const { script } = this.options;
    const worker = script ? new Worker(script, { type: "module" }) : takeWorker();
    const current = new Int32Array(new SharedArrayBuffer(4)).fill(IDLE);
    const slot: Slot = { worker, current, batches: [], watched: IDLE, rounds: 0 };
    worker.onmessage = this.#guarded(({ data }: MessageEvent<Response | Crash>) => {
      if ("cause" in data) this.#crashed(slot, data.cause);
      else this.#receive(slot, data);
    });
    worker.onerror = this.#guarded((event: ErrorEvent) => {
      event.preventDefault();
      this.#crashed(slot, event.message.split("\n")[0]);
    });
    this.#slots.add(slot);
  }

  #crashed(slot: Slot, cause: string): void {
    if (!this.#slots.has(slot)) return;
    // With no file in hand, a new worker would only fail in the same way.
    if (Atomics.load(slot.current, 0) === IDLE) throw startFailure(cause);
    this.#replace(slot, {
      kind: "crash",
      message: `The parser failed on it (${cause}). Exclude it, and report this.`,
    });
  }

  #stop(slot: Slot): void {
    this.#slots.delete(slot);
    slot.worker.terminate();
  }

  #feed(): void {
    for (let depth = 1; depth <= BATCHES_IN_FLIGHT; depth++) {
      for (const slot of this.#slots) {
        const jobs = slot.batches.length < depth ? this.#queue.take() : [];
        if (jobs.length === 0) continue;
        slot.batches.push(jobs);
        slot.worker.postMessage({ jobs, current: slot.current } satisfies Request);
      }
    }
  }

  #receive(slot: Slot, { outcomes, packed }: Response): void {
    if (!this.#slots.has(slot)) return;
    const batch = slot.batches.shift()!;
    this.#feed();
    outcomes.forEach((outcome, i) => {
      if ("kind" in outcome) return this.#settle(batch[i].id, outcome);
      this.#settle(batch[i].id, {
        packed: packed.subarray(outcome.offset, outcome.offset + outcome.length),
        blob: outcome.blob,
      });
    });
  }

  #settle(id: number, outcome: Outcome): void {
    this.options.onOutcome(id, outcome);
    if (--this.#remaining === 0) this.#done.resolve();
  }

  /** Counts rounds, not time, so that a machine that sleeps does not wake to blame a file. */
  #watch(): void {
    for (const slot of [...this.#slots]) {
      const inHand = Atomics.load(slot.current, 0);
      slot.rounds = inHand === slot.watched && inHand !== IDLE ? slot.rounds + 1 : 0;
      slot.watched = inHand;
      if (slot.rounds < WATCHDOG_ROUNDS) continue;
      this.#replace(slot, {
        kind: "timeout",
        message: `Not parsed within ${this.#timeoutMs / 1000} s. Exclude it.`,
      });
    }
  }

  /** Blames the file in hand, and gives the rest of the worker's files to the others and to a new one. */
  #replace(slot: Slot, failure: Failure): void {
    const culprit = Atomics.load(slot.current, 0);
    this.#stop(slot);
    const held = slot.batches.flat();
    this.#queue.restore(held.filter((job) => job.id !== culprit));
    if (held.some((job) => job.id === culprit)) this.#settle(culprit, failure);
    if (this.#remaining === 0) return;
    this.#start();
    this.#feed();
  }
}

function startFailure(cause: string): Error {
  const [, path] = /Requires read access to "(.*?)"/.exec(cause) ?? [];
  return path
    ? new UsageError(`Not allowed to read ${path}, which is part of Plumbline. Run Deno with --allow-read.`)
    : new Error(`A worker could not start: ${cause}`);
}
