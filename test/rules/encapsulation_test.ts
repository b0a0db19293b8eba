import { repeat, testRule } from "../support/model.ts";

const sets = (count, prefix = "f") =>
  `  def __init__(self):\n    ${repeat(count, `self.${prefix}{i} = 0`, 4)}\n`;
const record = (body, options = "") =>
  `from dataclasses import dataclass\n@dataclass${options}\nclass A:\n${body}`;
const WORKS = "  def run(self): work(self.f0)\n";

testRule("too-many-public-attributes", {
  fires: {
    "a bag of attributes": [`class A:\n${sets(6)}`, {
      symbol: "A",
      severity: "warning",
      fix: /an immutable record/,
    }],
    "a bag that others change": [`class A:\n${sets(6)}def f(a: A): a.f0 = 1`, { fix: /as a record/ }],
    "behaviour, as info": [`class A:\n${sets(6)}${WORKS}`, { severity: "info", message: /6 public/ }],
    "behaviour in a subclass, as info": [`class A:\n${sets(6)}class B(A):\n${WORKS}`, { severity: "info" }],
  },
  spares: {
    "the limit": `class A:\n${sets(5)}`,
    "private attributes": `class A:\n${sets(6, "_f")}`,
    "a record": record(sets(6)),
    "an exception": `class A(Exception):\n${sets(6)}`,
    "an ancestor's attributes": `class A:\n${sets(5)}class B(A):\n${sets(6)}`,
    "a god class": [`class A:\n${sets(16)}${WORKS}`, { alongside: ["god-class"] }],
  },
});

const INIT = "  def __init__(self, x, y):\n    self.x = x\n    self.y = y\n";
const EQ = "  def __eq__(self, other): return self.x == other.x and self.y == other.y\n";
const HASH = "  def __hash__(self): return hash((self.x, self.y))\n";
const MOVES = "  def move(self): self.x += 1\n";
const REPR = '  def __repr__(self): return f"A({self.x}, {self.y})"\n';
const POINT = `class A:\n${INIT}${EQ}`;

testRule("eq-without-hash", {
  fires: {
    "a value": [POINT, { symbol: "A", severity: "warning", fix: /hash\(\(self.x, self.y\)\)/ }],
    "a changing value": [POINT + MOVES, { severity: "warning", fix: /`__hash__ = None`, as `x` can change/ }],
    "only the parent": [`${POINT}class B(A):\n${EQ}`, { symbol: "A" }],
  },
  spares: {
    "a hash": POINT + HASH,
    "an explicit None": POINT + "  __hash__ = None",
    "a record": record(EQ),
    "a mutable collection": POINT + "  def append(self, x): work(x)",
    "a view": `import collections.abc\nclass A(collections.abc.KeysView):\n${EQ}`,
  },
});

const checks = (answer) =>
  `class A:\n  def __eq__(self, other):\n    if not isinstance(other, A): return ${answer}\n    return self.x == other.x`;

testRule("eq-rejects-other-types", {
  fires: { "False": [checks("False"), { symbol: "A.__eq__", severity: "info", fix: /`other` fails/ }] },
  spares: { "NotImplemented": checks("NotImplemented"), "no type check": POINT },
});

testRule("missing-repr", {
  fires: {
    "a value": [POINT, { symbol: "A", severity: "info", fix: /`x` and `y`/ }],
    "only the parent": [`${POINT}class B(A):\n${EQ}`, { symbol: "A" }],
  },
  spares: {
    "an inherited one": `class P:\n${REPR}class A(P):\n${EQ}`,
    "a record": record(EQ),
    "an unknown base": `import lib\nclass A(lib.X):\n${EQ}`,
    "a mixin": `class EqMixin:\n${EQ}`,
    "a proxy": POINT + "  def __getattr__(self, name): return getattr(self.x, name)",
    "an expression builder": "class A:\n  def __eq__(self, other) -> Clause: return Clause(self, other)",
  },
});

testRule("dataclass-candidate", {
  fires: {
    "a written-out equality": [POINT, {
      symbol: "A",
      severity: "info",
      fix: /delete `__init__` and `__eq__`/,
    }],
    "a written-out representation": [`class A:\n${INIT}${REPR}`, { message: /`__repr__`/ }],
    "a hashed value": [POINT + HASH, { fix: /frozen=True/ }],
    "a hashed value that changes": [POINT + HASH + MOVES, { fix: /`@dataclass`/ }],
  },
  spares: {
    "a constructor alone": `class A:\n${INIT}`,
    "a base": `class P: pass\nclass A(P):\n${INIT}${EQ}`,
    "a renamed parameter": POINT.replace("self.x = x", "self._x = x"),
    "a matcher": `class A:\n${INIT}  def __eq__(self, other): return self.x < other < self.y`,
    "a summary": `class A:\n${INIT}  def __repr__(self): return f"<{self.x}>"`,
  },
});

const PLUS = "  def plus(self, other): return A(self.x + other.x)\n";

testRule("mutable-value-object", {
  fires: {
    "a changing hash": [POINT + HASH + MOVES, {
      symbol: "A",
      severity: "info",
      message: /`x`, which `move` changes/,
    }],
    "an unfrozen value": [record(`  x: int\n${PLUS}`), { severity: "info", fix: /frozen=True/ }],
  },
  spares: {
    "a steady hash": POINT + HASH,
    "a cached hash":
      "class A:\n  def clear(self): self.h = 0\n  def __hash__(self):\n    self.h = work()\n    return self.h",
    "a frozen value": record(`  x: int\n${PLUS}`, "(frozen=True)"),
    "an id": record(`  id: int\n  x: int\n${PLUS}`),
    "a changed value": record(`  x: int\n${PLUS}`) + "def f(a): a.x = 1",
    "a collection": record(`  x: list[int]\n${PLUS}`),
    "a mutable part": `class P:\n${INIT}${MOVES}` + record(`  x: P\n${PLUS}`),
    "a transfer object": record('  x: int\n  def as_dict(self): return {"x": self.x}'),
  },
});

const ENTITY = `  id: int\n  x: int\n${MOVES}`;

testRule("entity-compared-by-value", {
  fires: { "a changing entity": [record(ENTITY), { symbol: "A", severity: "info", fix: /on `id`/ }] },
  spares: {
    "eq=False": record(ENTITY, "(eq=False)"),
    "its own equality": record(ENTITY + EQ),
    "no id": record(`  x: int\n${MOVES}`),
    "no change": record("  id: int"),
  },
});

const PAIR = "  def get_x(self): return self._x\n  def set_x(self, x): self._x = x\n";

testRule("java-style-accessor", {
  fires: { "a plain pair": [`class A:\n${PAIR}`, { symbol: "A.get_x", severity: "info", fix: /use `x`/ }] },
  spares: {
    "a setter that works": `class A:\n${PAIR.replace("= x", "= check(x)")}`,
    "overrides and the overridden": `class A:\n${PAIR}class B(A):\n${PAIR}`,
    "an unknown base": `import lib\nclass A(lib.X):\n${PAIR}`,
  },
});
