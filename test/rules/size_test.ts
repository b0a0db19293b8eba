import { repeat, testRule } from "../support/model.ts";

const methods = (count, body = "return self.x") => repeat(count, `def m{i}(self): ${body}`, 2);
const concern = (name) =>
  `def load_${name}(self): self.${name}_a = self.${name}_b = read()\n  def save_${name}(self): write(self.${name}_a, self.${name}_b)`;

testRule("god-class", {
  fires: {
    "too many methods": [`class A:\n  ${methods(21)}`, {
      severity: "warning",
      message: "Has 21 methods (limit 20).",
    }],
    "too many attributes": [`class A:\n  def __init__(self):\n    ${repeat(16, "self.f{i} = 0", 4)}`, {
      message: /16 attributes/,
    }],
    "too many lines": [`class A:\n  def f(self):\n    ${repeat(300, "g({i})", 4)}`, {
      message: /302 code lines/,
      fix: /`f`/,
    }],
    "two limits, as critical": [`class A:\n  ${methods(21, "self.f{i} = 0")}`, { severity: "critical" }],
    "three concerns, as critical, with a split": [
      `class A:\n  ${["mail", "disk", "font"].map(concern).join("\n  ")}`,
      { severity: "critical", fix: /`load_disk` and `save_disk`, with fields `disk_a` and `disk_b`.*ADisk/ },
      { max_methods: 5 },
    ],
  },
  spares: {
    "a class at the limit, with overloads": `class A:\n  @overload\n  def m0(self, a): ...\n  ${methods(20)}`,
    "an enum": `import enum\nclass A(enum.Enum):\n  ${methods(21)}`,
    "a protocol": `import typing\nclass A(typing.Protocol):\n  ${methods(21)}`,
    "an interface of stubs": `class A:\n  ${methods(21, "raise NotImplementedError")}`,
    "a table of constants": `class A:\n  ${repeat(400, "C{i} = {i}", 2)}`,
    "a wide record": `import dataclasses\n@dataclasses.dataclass\nclass A:\n  ${repeat(30, "f{i}: int", 2)}`,
  },
});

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

const engine = `class Engine:\n  ${methods(11)}\n`;

testRule("excessive-interaction", {
  fires: {
    "eleven methods of a collaborator": [
      `${engine}class Driver:\n  def go(self, e: Engine):\n    ${repeat(11, "e.m{i}()", 4)}`,
      { symbol: "Driver", message: /11 distinct methods of Engine/, fix: /give Engine .* `go`/ },
    ],
  },
  spares: {
    "ten methods, called often": `${engine}class Driver:\n  def go(self, e: Engine):\n    ${
      repeat(10, "e.m{i}(); e.m{i}()", 4)
    }`,
    "inherited methods": `${engine}class Turbo(Engine):\n  def go(self, e: Engine):\n    ${
      repeat(11, "self.m{i}(); e.m{i}()", 4)
    }`,
    "an unknown receiver": `${engine}class Driver:\n  def go(self, e):\n    ${repeat(11, "e.m{i}()", 4)}`,
  },
});
