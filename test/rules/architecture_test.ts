import assert from "node:assert/strict";
import { findings, repeat, testRule } from "../support/model.ts";

testRule("import-cycle", {
  fires: {
    "two modules, naming what crosses": [
      { "a.py": "from b import X, Y\nZ = 1\n", "b.py": "X = Y = 1\nfrom a import Z\n" },
      { severity: "critical", path: "b.py", line: 2, message: /b → a → b/, fix: /b\.py:2: move `Z`/ },
    ],
    "a tangle, once": [
      { "a.py": "import b\n", "b.py": "import a, c\n", "c.py": "import a\n" },
      { message: /^3 modules.*shortest cycle is a → b → a/, fix: /a\.py:1/ },
    ],
    "a module that takes a name back from its package": [
      {
        "p/__init__.py": "from .base import Base\nfrom .leaf import Leaf\n",
        "p/base.py": "class Base: ...\n",
        "p/leaf.py": "from p import Base\n",
      },
      { path: "p/leaf.py", fix: /import `Base` from where it is defined/ },
    ],
    "a cycle closed by a deferred import, as info": [
      { "a.py": "import b\n", "b.py": "def f():\n  import a\n" },
      { severity: "info", path: "b.py", line: 2 },
    ],
    "a load cycle and a deferred one around it": [
      { "a.py": "import b\n", "b.py": "import a, c\n", "c.py": "def f():\n  import a\n" },
      [{ severity: "critical" }, { severity: "info", path: "c.py" }],
    ],
    "a module that imports itself": [{ "a.py": "import a\n" }, { message: "a imports itself." }],
  },
  spares: {
    "type-only imports": { "a.py": "import b\n", "b.py": "if TYPE_CHECKING:\n  import a\n" },
    "a cycle among tests": { "test_a.py": "import test_b\n", "test_b.py": "import test_a\n" },
    "a diamond": { "a.py": "import b, c\n", "b.py": "import d\n", "c.py": "import d\n", "d.py": "" },
    "self-imports when allowed": [{ "a.py": "import a\n" }, { allow_self_cycles: true }],
    "cycles longer than the limit": [{ "a.py": "import b\n", "b.py": "import c\n", "c.py": "import a\n" }, {
      max_cycle_length: 2,
    }],
  },
});

testRule("package-cycle", {
  fires: {
    "siblings, at the weaker direction": [
      {
        "x/a.py": "import y.c\n",
        "x/b.py": "import y.c\n",
        "y/c.py": "",
        "y/deep/d.py": "from x.a import Thing\n",
      },
      { symbol: "y", path: "y/deep/d.py", message: /1 import this way, 2 back/, fix: /`Thing`/ },
    ],
    "a ring of three": [
      { "x/a.py": "import y.b\n", "y/b.py": "import z.c\n", "z/c.py": "import x.d\n", "x/d.py": "" },
      { message: /3 packages/ },
    ],
  },
  spares: {
    "a package and its child": { "x/a.py": "import x.y.b\n", "x/y/b.py": "import x.c\n", "x/c.py": "" },
    "a deferred import back": { "x/a.py": "import y.b\n", "y/b.py": "def f():\n  import x.a\n" },
    "a test's import back": { "x/a.py": "import y.b\n", "y/b.py": "", "y/test_b.py": "import x.a\n" },
  },
});

const feature = (prefix, back) => ({
  [`${prefix}/alerts/sms.py`]: `import ${prefix}.people.contact, ${prefix}.rota.shift\n`,
  [`${prefix}/people/contact.py`]: "",
  [`${prefix}/rota/shift.py`]: "",
  [`${prefix}/${back}/hiring.py`]: `import ${prefix}.alerts.sms\n`,
});

testRule("shotgun-surgery", {
  fires: {
    "a cluster spread below a root package": [feature("app", "people"), {
      message: /4 modules.*3 packages/,
      fix: /beside app\.alerts\.sms/,
    }],
  },
  spares: {
    "a one-way slice through layers": feature("app", "views"),
    "too few packages": [feature("app", "people"), { min_packages: 4 }],
    "a utility that everyone imports": {
      ...Object.fromEntries(repeat(6, "p{i}/m.py").split("\n").map((path) => [path, "import base.tools\n"])),
      "base/tools.py": "import p0.config\n",
      "p0/config.py": "",
    },
  },
});

Deno.test("import-cycle lists every import to cut", () => {
  const [{ evidence }] = findings("import-cycle", {
    "a.py": "import b, c\n",
    "b.py": "import a, c\n",
    "c.py": "import a, b\n",
  });
  assert.equal(evidence.cut.length, 3);
});
