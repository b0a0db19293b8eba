import { repeat, testRule } from "../support/model.ts";

/** Classes that each extend the one before. */
const line = (...names) =>
  names.map((name, i) => `class ${name}${i ? `(${names[i - 1]})` : ""}:\n  def m${i}(self): work()\n`).join(
    "",
  );

testRule("deep-inheritance", {
  fires: {
    "four ancestors": [line(..."ABCDE"), { symbol: "E", severity: "warning", fix: /merge D .* with E/ }],
    "three ancestors, as info": [line(..."ABCD"), { symbol: "D", severity: "info", message: /C, B and A/ }],
    "a line with two leaves, once": [line(..."ABCDE") + "class F(D): ...", { message: /2 other classes/ }],
    "a line through a mixin": [line("A", "LogMixin", "B", "C", "D"), { severity: "info" }],
  },
  spares: {
    "two ancestors": line(..."ABC"),
    "a mixin as a level": line("LogMixin", ..."ABC"),
    "a library base": "import lib\n" + line(..."ABC").replace("A:", "A(lib.X):"),
    "an interface": "import typing\n" + line(..."ABCD").replace("A:", "A(typing.Protocol):"),
    "exceptions": line(..."ABCDE").replace("A:", "A(Exception):"),
    "exceptions of a library": "import lib\n" + line(..."ABC", "DError").replace("A:", "A(lib.Denied):"),
  },
});

const CACHE = "class Cache:\n  def get(self): work()\n";
const kinds = repeat(3, "class K{i}(Cache): pass");

testRule("empty-subclass", {
  fires: {
    "a bare subclass": [CACHE + "class B(Cache): pass", { symbol: "B", severity: "info", fix: /use Cache/ }],
    "a docstring alone": [CACHE + 'class B(Cache):\n  "Users."', { message: "Adds nothing to Cache." }],
    "kinds of a base that is used itself": [`${CACHE}${kinds}\nc = Cache()`, [{}, {}, {}]],
  },
  spares: {
    "an exception": "class A(Exception): pass\nclass B(A): pass",
    "an exception of a library": "import lib\nclass A(lib.Denied): pass\nclass BError(A): pass",
    "a combination": CACHE + "class A: x = 1\nclass B(Cache, A): pass",
    "a bound generic": CACHE + "class B(Cache[int]): pass",
    "a decorated class": CACHE + "@register\nclass B(Cache): pass",
    "an abstract base": line("BaseCache") + "class B(BaseCache): pass",
    "a private base": line("_Cache") + "class B(_Cache): pass",
    "a registering base": "class A:\n  def __init_subclass__(cls): add(cls)\nclass B(A): pass",
    "the root of a family": CACHE + "class B(Cache): pass\nclass C(B): x = 1",
    "kinds of a base that is never created": CACHE + kinds,
    "a set of tags": `${CACHE}${repeat(4, "class K{i}(Cache): pass")}\nc = Cache()`,
  },
});

const override = (above, below, { name = "send", decorator = "" } = {}) =>
  `class A:\n  ${decorator}\n  def ${name}(self, ${above}): work()\nclass B(A):\n  ${decorator}\n  def ${name}(self, ${below}): work()\n`;

testRule("incompatible-override", {
  fires: {
    "a new parameter": [override("a", "a, b"), { symbol: "B.send", severity: "warning", fix: /constructor/ }],
    "a dropped parameter": [override("a, b=1", "a"), { message: /does not accept `b`/ }],
    "a dropped default": [override("a=1", "a"), { fix: /require it in the parent/ }],
    "like overrides, once": [override("a", "") + "class C(A):\n  def send(self): work()", {
      message: /like 1 other override/,
    }],
    "unlike overrides, each": [override("a", "") + "class C(A):\n  def send(self, a, b): work()", [{}, {}]],
  },
  spares: {
    "a new default": override("a", "a, b=1"),
    "a renamed parameter": override("a", "b"),
    "a constructor": override("a", "a, b", { name: "__init__" }),
    "a named constructor": override("a", "a, b", { name: "from_row", decorator: "@classmethod" }),
    "open arguments": override("a", "*args, **kwargs"),
    "a decorator": override("a", "a, b", { decorator: "@inject" }),
  },
});

const FIELDS = "  a: int\n  b: str\n  c: float\n";
const METHODS = `  ${repeat(3, "def m{i}(self): work(self.x, {i})", 2)}\n`;
const copies = (names, body, head = "") =>
  [...names].map((name) => `class ${name}${head}:\n${body}`).join("");
const record = (body, name = "A") => `from dataclasses import dataclass\n@dataclass\nclass ${name}:\n${body}`;

testRule("missing-base-class", {
  fires: {
    "three classes": [copies("ABC", METHODS), {
      symbol: "A",
      severity: "warning",
      fix: /`m0`, `m1` and `m2`/,
    }],
    "two classes, as info": [copies("AB", FIELDS), { severity: "info", message: /A and B repeat 3/ }],
    "siblings": [line("P") + copies("AB", METHODS, "(P)"), { fix: /up into P/ }],
    "namesakes": [{ "a.py": copies("A", METHODS), "b.py": copies("A", METHODS) }, {
      message: /a\.A and b\.A/,
    }],
  },
  spares: {
    "two shared members": copies("ABC", "  a: int\n  b: str\n"),
    "what an ancestor gives": copies("P", FIELDS) + copies("AB", FIELDS, "(P)"),
    "a reported merge": [record(FIELDS + "  d: int\n", "Client") + record(FIELDS + "  d: int\n", "Buyer"), {
      alongside: ["merge-candidates"],
    }],
    "a model restated in another layer": { "a.py": record(FIELDS), "b.py": record(FIELDS) },
    "different frameworks": record(FIELDS) + "import pydantic\n" +
      copies("B", FIELDS, "(pydantic.BaseModel)"),
    "typed dictionaries": "import typing\n" + copies("AB", FIELDS, "(typing.TypedDict)"),
    "container hooks": copies(
      "AB",
      ["len", "iter", "bool"].map((f) => `  def __${f}__(self): return ${f}(self.x)\n`).join(""),
    ),
    "a few fields of wide classes": ["A", "B"].map((name) =>
      copies(name, `${FIELDS}  ${repeat(7, `of_${name}{i}: int`, 2)}\n`)
    ).join(""),
  },
});

const stateful = (name, head = "") => `class ${name}${head}:\n  def __init__(self): self.of_${name} = 0\n`;
const combined = (name, head) => stateful("A") + stateful(name, head) + `class C(A, ${name}): pass\n`;

testRule("multiple-concrete-bases", {
  fires: {
    "two stateful bases": [combined("Oven"), { symbol: "C", severity: "info", fix: /hold an Oven/ }],
    "one combination, once": [combined("B") + "class D(B, A): pass", { message: /like 1 other class/ }],
    "a private base that is created": [combined("_B") + "b = _B()", { symbol: "C" }],
  },
  spares: {
    "a mixin": combined("LogMixin"),
    "an ABC": "import abc\n" + combined("B", "(abc.ABC)"),
    "a private base": combined("_B"),
    "a generic base": "import typing\n" + combined("B", "(typing.Generic[T])"),
    "a base by name": combined("LampBaseEntity"),
    "a base that is only combined": combined("B") + repeat(2, "class D{i}(A, B): pass"),
    "shared state": stateful("P") + "class A(P): pass\nclass B(P): pass\nclass C(A, B): pass",
  },
});

const SHAPE = "import abc\nclass Shape(abc.ABC):\n  @abc.abstractmethod\n  def area(self): ...\n";

testRule("missing-abstract-method", {
  fires: {
    "a class that is created": [SHAPE + "class B(Shape): pass\nb = B()", {
      symbol: "B",
      severity: "warning",
      fix: /`area`/,
    }],
    "two ancestors' methods": [
      SHAPE +
      "class Named(abc.ABC):\n  @abc.abstractmethod\n  def name(self): ...\nclass B(Shape, Named): pass",
      { message: /of Shape and Named/ },
    ],
    "a leaf, as info": [SHAPE + "class B(Shape): pass", { severity: "info", message: /no subclass/ }],
  },
  spares: {
    "an implementation": SHAPE + "class B(Shape):\n  def area(self): return 1",
    "a declared ABC": SHAPE + "class B(Shape, abc.ABC): pass",
    "a base by name": SHAPE + "class BaseB(Shape): pass",
    "an unknown base": SHAPE + "import lib\nclass B(lib.X, Shape): pass",
  },
});

const RAISES = "  def save(self): raise NotImplementedError\n";
const SAVES = "  def save(self): write(self)\n";
const store = (head = "", more = "") =>
  `import abc, lib\nclass A${head}:\n${RAISES}${more}class B(A):\n${SAVES}`;

testRule("missing-abstract-base", {
  fires: { "an informal interface": [store(), { symbol: "A", severity: "info", fix: /mark `save`/ }] },
  spares: {
    "an ABC": store("(abc.ABC)"),
    "a metaclass": store("(metaclass=lib.Meta)"),
    "an unknown base": store("(lib.X)"),
    "working methods": store("", METHODS),
    "no subclass": copies("A", RAISES),
  },
});

testRule("refused-bequest", {
  fires: {
    "a refusal": [copies("A", SAVES) + copies("B", RAISES, "(A)"), {
      symbol: "B",
      severity: "warning",
      fix: /hold an A/,
    }],
    "two refusers, once": [copies("A", SAVES) + copies("BC", RAISES, "(A)"), { fix: /split `save`/ }],
    "a refusal of a base": [copies(["BaseA"], SAVES) + copies("B", RAISES, "(BaseA)"), {
      fix: /move `save` out of BaseA/,
    }],
  },
  spares: {
    "a parent that does not work either": copies("A", RAISES) + copies("B", RAISES, "(A)"),
    "a duty handed on": copies("A", SAVES) + copies("B", RAISES, "(A)") + copies("C", SAVES, "(B)"),
  },
});

const job = (method) => `class A:\n  def run(self, a=1): return work(a)\nclass B(A):\n  ${method}`;

testRule("useless-override", {
  fires: {
    "plain forwarding": [job("def run(self, a=1): return super().run(a)"), {
      symbol: "B.run",
      severity: "info",
      fix: /delete it/,
    }],
    "open forwarding": [job("def run(self, *a, **k): return super().run(*a, **k)"), { message: /`A.run`/ }],
  },
  spares: {
    "a changed default": job("def run(self, a=2): return super().run(a)"),
    "a changed argument": job("def run(self, a=1): return super().run(a + 1)"),
    "a changed type": job("def run(self, a=1) -> int: return super().run(a)"),
    "a decorator": job("@cache\n  def run(self, a=1): return super().run(a)"),
    "a docstring": job('def run(self, a=1):\n    "Nightly."\n    return super().run(a)'),
  },
});
