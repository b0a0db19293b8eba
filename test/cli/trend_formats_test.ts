import assert from "node:assert/strict";
import { formatTrend } from "../../mod.ts";
import { parse } from "../../src/deps/yaml.ts";
import { CYCLE } from "../support/disk.ts";
import { repository } from "../support/repository.ts";

Deno.test("trend names the worst commit in each format, and keeps its subject text", async () => {
  using p = repository({ "a.py": "" });
  const worst = p.commit(CYCLE, `\x1b[2J <b>x</b> [a](b) | ${"long ".repeat(30)}`);
  p.commit({ "b.py": "" });
  assert.equal((await p.run("trend", "--commits", "3", "-o", "t.yml")).code, 0);
  const report = parse(p.read("t.yml"));
  assert.equal(report.worst.commit, worst);
  assert.deepEqual(JSON.parse(await formatTrend(report, "json")), report);
  for (const width of [40, 60, 80, 120]) {
    const chart = await formatTrend(report, "table", { width });
    assert.match(chart, new RegExp(`^> ${worst.slice(0, 7)}.*█`, "m"));
    assert.ok(!chart.includes("\x1b") && chart.split("\n").every((line) => line.length <= width), chart);
  }
  const markdown = await formatTrend(report, "markdown");
  assert.ok(markdown.includes(`Worst commit (+1 critical): \`${worst.slice(0, 7)}\``));
  assert.doesNotMatch(markdown, /<b>|\[a\]\(b\)/);
  assert.match((await p.run("trend", "-f", "yml")).err, /Did you mean "yaml"/);
});
