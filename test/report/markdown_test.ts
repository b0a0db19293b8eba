import assert from "node:assert/strict";
import { formatReport } from "../../mod.ts";
import { markdownCode, markdownProse, markdownText } from "../../src/report/markdown_text.ts";

function reportOf(findings, more = {}) {
  const usual = { rule: "god-class", severity: "warning", path: "é.py", line: 1, symbol: "A", priority: 1 };
  return {
    summary: { files: 1, lines: 9, critical: 0, warning: findings.length, info: 0, score: 7 },
    failOn: "critical",
    findings: findings.map((f) => ({ ...usual, message: "Large.", fix: "split it.", related: [], ...f })),
    problems: [],
    notices: [],
    ...more,
  };
}

Deno.test("markdownText, markdownCode and markdownProse keep names as text", () => {
  for (
    const [actual, expected] of [
      [markdownText("__init__ <b> [a](b) a|b"), "\\_\\_init\\_\\_ \\<b\\> \\[a\\](b) a\\|b"],
      [markdownText("@me #1 GH-2"), "@&#8288;me \\#&#8288;1 GH-&#8288;2"],
      [markdownText("http://a www.b"), "http:&#8288;//a www&#8288;.b"],
      [markdownText("1. a\n- b"), "1\\. a\\\\x0a- b"],
      [markdownCode("`a``b"), "``` `a``b ```"],
      [markdownCode("a|b\\|c"), "`a\\|b\\\\x7cc`"],
      [markdownProse("Move `a`<b>`c` up"), "Move `a`\\<b\\>`c` up"],
      [markdownProse("`a``<b>`"), "\\`a\\`\\`\\<b\\>\\`"],
    ]
  ) assert.equal(actual, expected);
});

Deno.test("markdown leads with what fails, then by priority, and says what is worse", async () => {
  const change = { kind: "worse", note: "was info" };
  const findings = [{ symbol: "Low" }, { symbol: "High", priority: 9, change }, {
    symbol: "Fails",
    severity: "critical",
  }];
  assert.match(await formatReport(reportOf(findings), "markdown"), /Fails.*High.*worse: was info.*Low/s);
});

Deno.test("markdown keeps to its size by leaving out whole findings, and counts them", async () => {
  const findings = Array.from({ length: 900 }, (_, i) => ({ symbol: "é".repeat(i ? 20 : 70_000) }));
  const problems = Array(900).fill({ path: "a.py", line: 1, kind: "syntax", message: "Bad." });
  const report = reportOf(findings, { problems, notices: Array(900).fill("Note.") });
  for (const maxBytes of [1000, 1234, 9000, undefined]) {
    const text = await formatReport(report, "markdown", { maxBytes });
    assert.ok(new TextEncoder().encode(text).length <= (maxBytes ?? 60_000));
    const shown = text.match(/split it\./g).length;
    assert.ok(text.includes(`_${900 - shown} findings left out`));
  }
  await assert.rejects(formatReport(report, "markdown", { maxBytes: 10 }), /1000 or more/);
});
