/**
 * The floor: lists, reads and parses a folder's Python files, and does nothing else. It shares no code with
 * the engine, so a slower engine cannot drag it along. Prints the number of files parsed.
 *
 * Usage: `deno run -A bench/floor.ts DIR WORKERS`
 *
 * @module
 */
import { join } from "node:path";

/** What every worker is sent, once. */
export interface FloorJob {
  paths: string[];
  /** The index of the next path, in shared memory: workers help themselves, and none waits for a message. */
  next: Int32Array;
}

function listLargestFirst(root: string): string[] {
  const files: { path: string; size: number }[] = [];
  const folders = [root];
  for (const folder of folders) {
    for (const entry of Deno.readDirSync(folder)) {
      const path = join(folder, entry.name);
      if (entry.isDirectory) folders.push(path);
      else if (entry.isFile && /\.pyi?$/.test(entry.name)) {
        files.push({ path, size: Deno.statSync(path).size });
      }
    }
  }
  return files.sort((a, b) => b.size - a.size).map((file) => file.path);
}

function parseOn(worker: Worker, job: FloorJob): Promise<number> {
  return new Promise((resolve) => {
    worker.onmessage = (event: MessageEvent<number>) => resolve(event.data);
    worker.postMessage(job);
  });
}

const [root, workerCount] = Deno.args;
if (root === undefined || !(Number(workerCount) >= 1)) {
  console.error("Usage: floor.ts DIR WORKERS");
  Deno.exit(2);
}

// Started first, so that they load the grammar while the files are listed.
const workers = Array.from(
  { length: Number(workerCount) },
  () => new Worker(new URL("./floor_worker.ts", import.meta.url), { type: "module" }),
);
const job = { paths: listLargestFirst(root), next: new Int32Array(new SharedArrayBuffer(4)) };
const parsed = await Promise.all(workers.map((worker) => parseOn(worker, job)));
console.log(String(parsed.reduce((sum, count) => sum + count)));
Deno.exit(0);
