import assert from "node:assert/strict";
import { join } from "node:path";
import { corpusPath } from "../../bench/corpora.ts";
import { denoCommand, runCommand } from "../../bench/subprocess.ts";
import { CORPUS } from "./corpus.ts";
import { askPython, peerPython } from "./peers.ts";

const CONTRACTS_A_RUN = 150;

interface Verdict {
  options: { name: string; type: string };
  kept: boolean;
}

for (const [seed, excludeTypes] of [["1", "False"], ["2", "True"]]) {
  Deno.test(`broken-contract agrees with Import Linter on random contracts over ${CORPUS}, seed ${seed}`, async () => {
    const folder = await corpusPath(CORPUS);
    const scratch = await Deno.makeTempDir({ prefix: "plumbline-contracts-" });
    try {
      const config = join(scratch, ".importlinter");
      const verdicts = await askPython<Verdict[]>("random_contracts.py", {
        python: await peerPython("import-linter"),
        args: [folder, CORPUS, config, seed, String(CONTRACTS_A_RUN), excludeTypes],
      });
      const options = ["--select", "broken-contract", "--fail-on", "never", "--format", "json"];
      const { stdout } = await runCommand(denoCommand("cli.ts", ["scan", folder, "-c", config, ...options]));
      const findings: { evidence: { contract: string } }[] = JSON.parse(stdout).findings;
      const broken = new Set(findings.map(({ evidence }) => evidence.contract));

      assert.deepEqual(verdicts.filter(({ options, kept }) => kept === broken.has(options.name)), []);
      const byType = Map.groupBy(verdicts, ({ options }) => options.type);
      assert.equal(byType.size, 5);
      for (const [type, all] of byType) {
        const kept = all.filter(({ kept }) => kept).length;
        console.log(`${type}: ${kept} kept, ${all.length - kept} broken`);
        assert.ok(Math.min(kept, all.length - kept) >= all.length / 10, `${type} is too one-sided to judge`);
      }
    } finally {
      await Deno.remove(scratch, { recursive: true });
    }
  });
}
