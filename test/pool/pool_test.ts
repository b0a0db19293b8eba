import assert from "node:assert/strict";
import { scan } from "../../mod.ts";
import { BatchQueue } from "../../src/pool/batches.ts";
import { runPool } from "../../src/pool/pool.ts";
import { CHECKOUT } from "../support/disk.ts";

const script = new URL("./faulty_worker.ts", import.meta.url);

async function outcomesOf(paths, options) {
  const outcomes = [];
  const onOutcome = (index, outcome) => {
    assert.equal(outcomes[index], undefined, "an outcome came twice");
    outcomes[index] = outcome.kind ?? outcome.packed[0];
  };
  await runPool(paths.map((path) => ({ source: path, dialect: "python", size: 6000 })), {
    script,
    onOutcome,
    ...options,
  });
  return outcomes;
}

for (const workers of [1, 3]) {
  Deno.test(`a crash or hang among ${workers} workers costs only its own file`, async () => {
    const paths = ["a", "crash", "b", "c", "hang", "d", "e", "crash", "f"];
    assert.deepEqual(await outcomesOf(paths, { workers, timeoutMs: 500 }), [
      0,
      "crash",
      2,
      3,
      "timeout",
      5,
      6,
      "crash",
      8,
    ]);
  });
}

Deno.test("a worker that cannot start fails the run instead of being replaced for ever", async () => {
  const broken = new URL("data:application/javascript,throw new Error('no grammar')");
  await assert.rejects(outcomesOf(["a"], { workers: 1, script: broken }), /could not start.*no grammar/);
});

Deno.test("an aborted signal stops the pool with its reason", async () => {
  await assert.rejects(outcomesOf(["hang"], { workers: 1, signal: AbortSignal.timeout(50) }), {
    name: "TimeoutError",
  });
});

Deno.test("BatchQueue gives the largest files first, in batches that shrink", () => {
  const queue = new BatchQueue(Array.from({ length: 500 }, (_, i) => ({ size: (i * 7919) % 20000 })), 2);
  const batches = [];
  for (let batch; (batch = queue.take()).length > 0;) batches.push(batch.map(({ size }) => size));
  const sizes = batches.flat();
  assert.deepEqual([sizes.length, sizes], [500, sizes.toSorted((a, b) => b - a)]);
  const bytes = (batch) => batch.reduce((a, b) => a + b);
  assert.ok(bytes(batches[0]) > 10 * bytes(batches.at(-1)));
});

Deno.test("scan gives the same report for any number of workers", async () => {
  const reports = [];
  for (const workers of [1, 2, 8]) {
    reports.push(await scan(`${CHECKOUT}fixtures/shop`, { workers, severity: "info", cache: false }));
  }
  assert.ok(reports[0].findings.length > 5);
  assert.deepEqual(reports.slice(1), [reports[0], reports[0]]);
});
