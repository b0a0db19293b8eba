import { repeat, testRule } from "../support/model.ts";

const branches = (count) => repeat(count, "if x == {i}: g()", 2);

testRule("complex-function", {
  fires: {
    "complexity 11": [`def f(x):\n  ${branches(10)}`, {
      symbol: "f",
      severity: "warning",
      message: /complexity 11 \(limit 10\)/,
    }],
    "three times the limit, as critical": [`def f(x):\n  ${branches(30)}`, { severity: "critical" }],
    "a loop worth extracting": [
      `def f(x):\n  for y in x:\n    ${repeat(5, "if y == {i}: g()", 4)}\n  ${branches(5)}`,
      { fix: /extract the loop at lines 2–7 \(6 decisions\)/ },
    ],
    "a chain of cases": [`def f(x):\n  if x: g()\n  ${repeat(10, "elif x == {i}: g()", 2)}`, {
      fix: /chain of cases at lines 2–12/,
    }],
  },
  spares: {
    "complexity 10": `def f(x):\n  ${branches(9)}`,
    "a function whose closure holds the rest": `def f(x):\n  ${branches(6)}\n  def g():\n    ${
      repeat(6, "if x: h()", 4)
    }`,
  },
});

const giving = (expression) => `def f(x):\n  return ${expression}\n`;
const inFolders = (count, expression) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, i) => [`p${i}/m.py`, giving(i < 3 ? expression : "x")]),
  );

testRule("magic-value", {
  fires: {
    "a bound": [giving("x.total > 49.9"), { symbol: "f", severity: "info", fix: /`TOTAL_LIMIT`/ }],
    "a word": [giving("x.status == 'paid'"), { fix: /`STATUS_PAID`/ }],
    "factors, once for a function": [giving("x * 1.19 + 7"), {
      message: /1\.19 and 7/,
      fix: /what it means/,
    }],
    "a round number as a bound": [giving("x.total > 100"), { severity: "info" }],
    "an HTTP status": [giving("x.status_code == 404"), { fix: /name of that HTTP status/ }],
    "the numbered types of different things, each on its own": [
      Object.fromEntries(
        ["slice", "unit", "payload"].map((thing) => [`${thing}.py`, giving(`x.${thing}_type == 5`)]),
      ),
      [{ severity: "info" }, { severity: "info" }, { severity: "info" }],
    ],
    "a value in three files": [inFolders(3, "x.status == 'paid'"), {
      severity: "warning",
      message: /3 files/,
    }],
    "several values in the same files, once": [inFolders(3, "x.status == 'paid' or x.status == 'sent'"), {
      fix: /enumeration of these 2 values/,
    }],
    "a value in separate plug-ins, as info": [
      inFolders(50, "x.status == 'paid'"),
      Array(3).fill({ severity: "info" }),
    ],
  },
  spares: {
    "plain numbers": giving("x * 2 - 1 > 0"),
    "indexes and keyword arguments": giving("g(x[5], timeout=30)"),
    "a key looked for": giving("'colour' in x"),
    "lengths and versions": giving("len(x) == 3 or x.minor_version < 4"),
    "punctuation and messages": giving("x == ', ' or x == 'no such file'"),
    "HTTP methods and platforms": giving("x.method == 'POST' or x.platform == 'win32'"),
    "unit factors": giving("x * 100 / 255"),
  },
});
