/** The messages between the coordinator and its workers. */

/** One file to extract. */
export interface Job {
  id: number;
  dialect: string;
  /** Where to read it. */
  path: string;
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

/** The answer to a batch: for each job, the length of its packed facts in `packed`, or its failure. */
export interface Response {
  outcomes: (number | Failure)[];
  packed: Uint8Array<ArrayBuffer>;
}

/** Sent instead of an answer by a worker that has failed, and must be replaced. */
export interface Crash {
  cause: string;
}
