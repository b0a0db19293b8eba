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
    "a visitor": `class A:\n  ${repeat(21, "def visit_n{i}(self, node): go(node)", 2)}`,
    "a wide schema with validators": `import pydantic\nclass A(pydantic.BaseModel):\n  ${
      repeat(16, "f{i}: int", 2)
    }\n  ${methods(4)}`,
    "methods that a parent asks for": `class P:\n  ${methods(21, "...")}\nclass A(P):\n  ${methods(21)}`,
    "a class at the limit, with overloads": `class A:\n  @overload\n  def m0(self, a): ...\n  ${methods(20)}`,
    "an enum": `import enum\nclass A(enum.Enum):\n  ${methods(21)}`,
    "a protocol": `import typing\nclass A(typing.Protocol):\n  ${methods(21)}`,
    "an interface of stubs": `class A:\n  ${methods(21, "raise NotImplementedError")}`,
    "a table of constants": `class A:\n  ${repeat(400, "C{i} = {i}", 2)}`,
    "a wide record": `import dataclasses\n@dataclasses.dataclass\nclass A:\n  ${repeat(30, "f{i}: int", 2)}`,
  },
});

const desk = (more = "", head = "class Desk:") =>
  `${head}
  def __init__(self): self.pens, self.mail = [], []
  def add_pen(self, pen): self.pens.append(pen)
  def drop_pens(self): self.pens.clear()
  def post(self, letter): self.mail.append(letter)
  def shred(self): self.mail.clear()
  ${more}`;
const tidy = "def tidy(self): self.drop_pens(); self.shred()";
const marked = (decorator) => desk().replace("def shred", `@${decorator}\n  def shred`);

testRule("low-cohesion", {
  fires: {
    "two groups": [desk(), { symbol: "Desk", severity: "warning", fix: /`post` and `shred`, with `mail`/ }],
    "groups joined only by a description": [desk("def __repr__(self): return f'{self.pens}{self.mail}'"), {
      message: /2 groups/,
    }],
  },
  spares: {
    "groups joined by a call": desk(tidy),
    "groups joined by a subclass": desk(`\nclass Bureau(Desk):\n  ${tidy}`),
    "groups joined by a parent": desk("", `class Table:\n  ${tidy}\nclass Desk(Table):`),
    "class methods": marked("classmethod"),
    "properties": marked("property"),
    "overrides": desk("", "class Table:\n  def shred(self): ...\nclass Desk(Table):"),
    "questions": desk().replace(
      "shred(self): self.mail.clear()",
      "has_mail(self): return len(self.mail) > 0",
    ),
    "steps of construction": desk().replace("[], []", "[], []; self.shred()"),
    "private helpers": desk().replace(/post|shred/g, "_$&"),
    "a small helper beside the main job": desk(methods(3, "self.pens.sort()")),
    "one field beside many": desk().replace(
      "self.pens.clear()",
      "self.a = self.b = self.c = self.d = self.e = self.pens.pop()",
    ),
    "questions about a record":
      `from dataclasses import dataclass\n@dataclass\nclass A:\n  a: int\n  b: int\n  ${
        repeat(2, "def a{i}(self): return self.a + 1\n  def b{i}(self): return self.b + 1", 2)
      }`,
    "a reported god class": [desk(methods(21)), { alongside: ["god-class"] }],
  },
});

testRule("too-many-public-methods", {
  fires: {
    "methods that only a god class has too": [
      `class A:\n  ${methods(11)}\nclass B:\n  ${methods(21)}`,
      { symbol: "A" },
      { alongside: ["god-class"] },
    ],
    "eleven": [`class A:\n  ${methods(11)}`, { symbol: "A", severity: "info", message: /11 public/ }],
  },
  spares: {
    "an undeclared interface of three classes": ["A", "B", "C"].map((name) =>
      `class ${name}:\n  ${methods(11)}\n`
    ).join(""),
    "ten and a private one": `class A:\n  def _p(self): ...\n  ${methods(10)}`,
    "properties": `class A:\n  @property\n  ${methods(11)}`,
    "overrides": `class P:\n  def m0(self): ...\nclass A(P):\n  ${methods(11)}`,
    "a reported god class": [`class A:\n  ${methods(21)}`, { alongside: ["god-class"] }],
  },
});

const taking = (parameters) => `class A:\n  def __init__(self, ${parameters}): ...\n`;

testRule("long-constructor", {
  fires: {
    "six parameters": [taking("smtp_host, smtp_port, c, d, e, f"), {
      symbol: "A.__init__",
      severity: "info",
      fix: /`smtp_host` and `smtp_port`/,
    }],
    "a parent, but not its child": [
      taking("a, b, c, d, e, f") + taking("a, b, c, d, e, f").replace("A", "B(A)"),
      { symbol: "A.__init__" },
    ],
  },
  spares: {
    "options with defaults": taking("a, b, c, d, e, f=1, *rest, **options"),
    "a record": `import dataclasses\n@dataclasses.dataclass\n${taking("a, b, c, d, e, f")}`,
  },
});

const changing = (head, field, body) =>
  `${head}:\n  ${field}\n${repeat(2, `def f{i}(x: ${/class (\w+)/.exec(head)[1]}):\n  ${body}`)}`;
const decide = "if x.state == NEW: x.state = DONE";
const enter = "if k not in x.seen: x.seen[k] = 1";

testRule("anemic-model", {
  fires: {
    "rules kept by callers": [changing("class Loan", "state: str", decide), {
      symbol: "Loan",
      severity: "warning",
      fix: /`f0` and `f1` into methods of Loan/,
    }],
    "rules about a model's table": [changing("class Stock", "seen: dict", enter), { message: /`seen`/ }],
  },
  spares: {
    "an object that is only filled": changing("class Loan", "state: str", "x.state = DONE"),
    "a class with behaviour": changing("class Loan", "state: str\n  def pay(self): send(self.state)", decide),
    "a library's subclass": changing("import threading\nclass Loan(threading.local)", "state: str", decide),
    "a holder by name": changing("class AppData", "seen: dict", enter),
    "a shared table": changing("class Hosts", "seen: dict", enter).replaceAll(
      "x: Hosts):",
      "):\n  x: Hosts = find()",
    ),
  },
});

const statics = (head, count = 2) =>
  `${head}:\n  ${repeat(count, "@staticmethod\n  def f{i}(x): return g(x)", 2)}\n`;

testRule("static-only-class", {
  fires: {
    "static methods": [statics("class A"), {
      symbol: "A",
      severity: "info",
      fix: /`f0` and `f1` into functions/,
    }],
    "one static method": [statics("class A", 1), { fix: /into a function of main/ }],
  },
  spares: {
    "a subclassed class and its subclass": statics("class A") + statics("class B(A)", 1),
    "a decorated class": statics("@register\nclass A"),
    "an instantiated class": `${statics("class A")}def make(): return A()`,
    "a class with state": `${statics("class A")}  cache = {}`,
    "classes that stand in for each other": statics("class A") + statics("class B"),
  },
});
