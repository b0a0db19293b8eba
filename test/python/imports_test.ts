import assert from "node:assert/strict";
import { modelOf } from "../support/model.ts";

function edges(files, options) {
  return modelOf(files, options).modules.flatMap((module) => module.imports).filter(({ to }) => to)
    .map(({ module, to, kind }) => `${module.path} > ${to.path}${kind === "load" ? "" : ` ${kind}`}`);
}

const empty = (paths) => Object.fromEntries(paths.split(" ").map((path) => [path, ""]));

const LAYOUTS = {
  "a submodule, or else the package that has the name": [
    { ...empty("p/__init__.py p/m.py"), "a.py": "from p import m, name\nimport p.m\n" },
    ["a.py > p/m.py", "a.py > p/__init__.py", "a.py > p/m.py"],
  ],
  "one entry for a statement's many names": [{ "m.py": "", "a.py": "from m import x, y\n" }, ["a.py > m.py"]],
  "relative imports, and none past the root": [
    {
      ...empty("p/__init__.py p/m.py p/q/__init__.py"),
      "p/q/a.py": "from .. import m\nfrom .... import m\n",
    },
    ["p/q/a.py > p/m.py"],
  ],
  "a src layout, from its tests": [
    { ...empty("pyproject.toml src/zoo/__init__.py"), "tests/unit/test_zoo.py": "import zoo\n" },
    ["tests/unit/test_zoo.py > src/zoo/__init__.py"],
  ],
  "a src folder that is imported as a package": [
    {
      ...empty("src/__init__.py src/db.py src/logging.py"),
      "src/app.py": "import logging\nfrom src import db\n",
    },
    ["src/app.py > src/db.py"],
  ],
  "a Django project in a subfolder": [
    {
      ...empty("web/manage.py web/blog/__init__.py web/blog/models.py web/shop/__init__.py"),
      "web/shop/views.py": "from blog.models import Post\n",
    },
    ["web/shop/views.py > web/blog/models.py"],
  ],
  "each project's own code first": [
    {
      ...empty(
        "north/pyproject.toml north/app/__init__.py south/setup.py south/app/__init__.py south/app/only.py",
      ),
      "north/run.py": "import app\nimport app.only\n",
    },
    ["north/run.py > north/app/__init__.py"],
  ],
  "another project's package, unless two could be meant": [
    {
      ...empty(
        "a/pyproject.toml b/pyproject.toml c/pyproject.toml b/twice/__init__.py c/twice/__init__.py c/once/__init__.py",
      ),
      "a/run.py": "import once, twice\n",
    },
    ["a/run.py > c/once/__init__.py"],
  ],
  "a project folder named like its package": [
    {
      ...empty("lib/pyproject.toml lib/lib/__init__.py lib/lib/core.py"),
      "run.py": "from lib import core\n",
    },
    ["run.py > lib/lib/core.py"],
  ],
  "a namespace split over projects": [
    {
      ...empty("x/pyproject.toml y/pyproject.toml y/acme/tax.py"),
      "x/acme/pay.py": "from acme import tax\nfrom . import tax\n",
    },
    ["x/acme/pay.py > y/acme/tax.py", "x/acme/pay.py > y/acme/tax.py"],
  ],
  "a pkgutil namespace split over projects": [
    {
      ...empty("x/pyproject.toml y/pyproject.toml y/acme/tax.py"),
      "x/acme/__init__.py": "__path__ = __import__('pkgutil').extend_path(__path__, __name__)\n",
      "y/acme/__init__.py": "__path__ = __import__('pkgutil').extend_path(__path__, __name__)\n",
      "x/acme/pay.py": "import acme.tax\n",
    },
    ["x/acme/pay.py > y/acme/tax.py"],
  ],
  "a library, not the sibling named like it in a namespace package": [
    { "acme/redis.py": "", "acme/cache.py": "import redis\n", "run.py": "import acme.cache\n" },
    ["run.py > acme/cache.py"],
  ],
  "a script's siblings, but not itself": [
    { "tools/helper.py": "", "tools/redis.py": "import helper\nimport redis\n" },
    ["tools/redis.py > tools/helper.py"],
  ],
  "the standard library, not another project's module of that name": [
    { ...empty("a/pyproject.toml b/pyproject.toml b/queue.py"), "a/run.py": "import queue\n" },
    [],
  ],
  "a repository that is itself the package": [
    { ...empty("__init__.py db.py"), "app.py": "from project import db\nfrom . import db\n" },
    ["app.py > db.py", "app.py > db.py"],
  ],
  "nothing for a compiled module": [
    {
      "p/__init__.py": "from . import a, _version\n",
      "p/_fast.pyx": "",
      "p/a.py": "from . import _fast\nfrom ._gone import x\n",
    },
    ["p/__init__.py > p/a.py"],
  ],
  "a source before its stub, and a stub's imports as types": [
    { ...empty("m.py only.pyi"), "m.pyi": "import a\n", "a.py": "import m, only\n" },
    ["a.py > m.py", "a.py > only.pyi", "m.pyi > a.py type"],
  ],
  "a file name whose accents are stored apart": [{ "cafe\u0301.py": "", "a.py": "import caf\u00e9\n" }, [
    "a.py > cafe\u0301.py",
  ]],
};

for (const [name, [files, expected]] of Object.entries(LAYOUTS)) {
  Deno.test(`PythonResolver resolves ${name}`, () => assert.deepEqual(edges(files), expected));
}

Deno.test("PythonResolver names modules from their root", () => {
  const files = {
    ...empty("libs/pay/pyproject.toml libs/pay/src/acme/pay/__init__.py tools/run.py"),
    "a.py": "import acme.pay\n",
  };
  assert.deepEqual(modelOf(files).modules.map(({ name }) => name), ["a", "acme.pay", "run"]);
});

Deno.test("PythonResolver takes configured source roots over its guesses", () => {
  const files = { ...empty("one/lib/db.py two/lib/db.py"), "run/app.py": "import db\n" };
  assert.deepEqual(edges(files, { sourceRoots: ["two/lib"] }), ["run/app.py > two/lib/db.py"]);
});

const KINDS = {
  load: [
    "try:\n  import m\nexcept ImportError:\n  pass",
    "class A:\n  import m",
    "if TYPE_CHECKING:\n  pass\nelse:\n  import m",
    "if TYPE_CHECKING or x:\n  import m",
    "if not TYPE_CHECKING:\n  import m",
  ],
  deferred: [
    "def f():\n  import m",
    "class A:\n  async def f(self):\n    import m",
    "lazy import m",
    "lazy from m import x",
    "if __name__ == '__main__':\n  import m",
  ],
  type: [
    "if typing.TYPE_CHECKING:\n  import m",
    "from typing import TYPE_CHECKING as TC\nif TC:\n  import m",
    "if (TYPE_CHECKING and x):\n  import m",
    "if not TYPE_CHECKING:\n  pass\nelse:\n  import m",
    "if x:\n  pass\nelif TYPE_CHECKING:\n  import m",
    "def f():\n  if TYPE_CHECKING:\n    import m",
  ],
};

for (const [kind, sources] of Object.entries(KINDS)) {
  Deno.test(`imports are of kind ${kind} where they should be`, () => {
    for (const source of sources) {
      assert.equal(modelOf({ "a.py": source, "m.py": "" }).modules[0].imports.at(-1).kind, kind, source);
    }
  });
}
