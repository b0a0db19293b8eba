import assert from "node:assert/strict";
import { scan } from "../../mod.ts";
import { encodeFacts } from "../../src/facts/encode.ts";
import { runPool } from "../../src/pool/pool.ts";
import { CHECKOUT } from "../support/disk.ts";
import { factsOf } from "../support/model.ts";

const SHOP = `${CHECKOUT}fixtures/shop`;

Deno.test("a parser that runs out of memory costs its file, and corrupts no other", async () => {
  const sources = [
    "class A:\n  def f(self): return self.x\n",
    `x = [${"f(a), ".repeat(300_000)}]\n`,
    "import b\n",
  ];
  // The same size, so that one worker takes them in this order.
  const tasks = sources.map((text) => ({
    source: new TextEncoder().encode(text),
    dialect: "python",
    size: 1,
  }));
  const outcomes = [];
  await runPool(tasks, {
    workers: 1,
    script: new URL("./starved_worker.ts", import.meta.url),
    onOutcome: (index, outcome) => outcomes[index] = outcome,
  });
  assert.equal(outcomes[1].kind, "crash");
  for (const i of [0, 2]) assert.deepEqual([...outcomes[i].packed], [...encodeFacts(factsOf(sources[i]))]);
});

/** The workers that `work` starts, and those of them that it leaves running. */
async function workersOf(work) {
  const [Real, running] = [Worker, new Set()];
  let started = 0;
  globalThis.Worker = class extends Real {
    constructor(...args) {
      super(...args);
      running.add(this);
      started++;
    }
    terminate() {
      running.delete(this);
      super.terminate();
    }
  };
  try {
    await work();
  } finally {
    globalThis.Worker = Real;
  }
  return { started, running: running.size };
}

Deno.test("repeated and concurrent scans agree, and leave no worker", async () => {
  const once = () => scan(SHOP, { cache: false, history: false });
  const { started, running } = await workersOf(async () => {
    const reports = [await once(), await once(), ...await Promise.all([once(), once(), once()])];
    for (const report of reports) assert.deepEqual(report, reports[0]);
  });
  assert.deepEqual([started >= 5, running], [true, 0]);
});

Deno.test("an abort at any stage, or a callback that throws, rejects with its reason and leaves no worker", async () => {
  const reason = new Error("stop");
  const { started, running } = await workersOf(async () => {
    for (const at of ["discover 0", "extract 0", "extract 1", "link 0"]) {
      const controller = new AbortController();
      const onProgress = ({ stage, done }) => `${stage} ${done}` === at && controller.abort(reason);
      await assert.rejects(
        scan(SHOP, { cache: false, onProgress, signal: controller.signal }),
        (error) => error === reason,
      );
    }
    const onProgress = ({ done }) => assert.ok(done === 0, reason);
    await assert.rejects(scan(SHOP, { cache: false, onProgress }), (error) => error === reason);
  });
  assert.deepEqual([started > 0, running], [true, 0]);
});
