/** Speaks the workers' protocol, but crashes or hangs on the jobs whose paths say so. */
import { IDLE } from "../../src/pool/protocol.ts";

let failed = false;
self.onmessage = ({ data: { jobs, current } }) => {
  if (failed) return;
  for (const job of jobs) {
    Atomics.store(current, 0, job.id);
    failed = job.source === "crash";
    if (failed) return self.postMessage({ cause: "out of memory" });
    while (job.source === "hang");
  }
  Atomics.store(current, 0, IDLE);
  self.postMessage({
    outcomes: jobs.map((_, offset) => ({ offset, length: 1 })),
    packed: Uint8Array.from(jobs, (job) => job.id),
  });
};
