/** The messages between the coordinator and its workers. */

/** One file to extract. */
export interface Job {
  id: number;
  dialect: string;
  /** Its content, or the path at which to read it. */
  source: Uint8Array | string;
  /** Whether its blob id is wanted. */
  identify: boolean;
}

/** A batch of jobs, and the shared cell in which the worker keeps the id of the one in hand. */
export interface Request {
  jobs: Job[];
  current: Int32Array;
}

/** The value of that cell between files. */
export const IDLE = -1;

/** Why a file has no facts. */
export interface Failure {
  kind: "unreadable" | "binary" | "limit" | "crash" | "timeout";
  message: string;
}

/** Where a job's facts lie in `Response.packed`, and the blob id of what was read. */
export interface Success {
  offset: number;
  length: number;
  blob?: string;
}

/** The answer to a batch: an outcome for each job. */
export interface Response {
  outcomes: (Success | Failure)[];
  packed: Uint8Array<ArrayBuffer>;
}

/** Sent instead of an answer by a worker that has failed, and must be replaced. */
export interface Crash {
  cause: string;
}
