import assert from "node:assert/strict";
import { NameGraph } from "../../src/rules/architecture/contracts/graph.ts";
import { project } from "../support/disk.ts";
import { findings, testRule } from "../support/model.ts";

/** A package `p` whose modules import the names given, one a line. */
function pkg(modules) {
  const files = { "p/__init__.py": "" };
  for (const [path, imports] of Object.entries(modules)) {
    if (path.includes("/")) files[`p/${path.split("/")[0]}/__init__.py`] ??= "";
    files[`p/${path}.py`] = imports.split(" ").filter(Boolean).map((name) => `import ${name}\n`).join("");
  }
  return files;
}
const contract = (type, options) => ({ contracts: [{ type, name: "C", ...options }] });
const forbid = (from, to, more) =>
  contract("forbidden", { source_modules: [from], forbidden_modules: [to], ...more });
const layers = (layers, more) => contract("layers", { layers, containers: ["p"], ...more });
const protect = (more) =>
  contract("protected", { protected_modules: ["p.c"], allowed_importers: ["p.b"], ...more });
const acyclic = (more) => contract("acyclic_siblings", { ancestors: ["p"], ...more });

const CHAIN = pkg({ a: "os p.b", b: "p.c", c: "flask.json" });
const NESTED = pkg({ "a/x": "p.a.y", "a/y": "p.a.x", b: "" });
const TYPED = { ...CHAIN, "p/a.py": "from typing import TYPE_CHECKING\nif TYPE_CHECKING:\n    import p.c\n" };

testRule("broken-contract", {
  fires: {
    "an indirect import": [CHAIN, {
      path: "p/a.py",
      line: 2,
      message: 'Breaks "C": p.a must not import p.c, but p.a (line 2) -> p.b (line 1) -> p.c.',
      fix: /p\.c at p\/b\.py:1/,
      key: ["C", "p.a", "p.c"],
    }, forbid("p.a", "p.c")],
    "a library's submodule": [CHAIN, { message: /-> flask\.$/ }, forbid("p.c", "flask")],
    "names with slashes": [CHAIN, { key: ["C", "p.a", "p.c"] }, forbid("p/a/", "p/c")],
    "each pair of a wildcard": [CHAIN, [{ path: "p/a.py" }, { path: "p/b.py" }], forbid("p.*", "p.c")],
    "a target inside the source": [CHAIN, { path: "p/b.py" }, forbid("p", "p.c")],
    "an import for types": [TYPED, { line: 3 }, forbid("p.a", "p.c")],
    "a test module": [pkg({ test_a: "p.b", b: "" }), { path: "p/test_a.py" }, forbid("p.test_a", "p.b")],
    "an idle ignore": [
      CHAIN,
      { message: /matches no import/ },
      forbid("p.c", "p.a", { ignore_imports: ["p.c -> p.a"] }),
    ],
    "only the pair of layers at fault": [CHAIN, { key: ["C", "p.b", "p.c"] }, layers(["c", "a", "b"])],
    "independent siblings": [CHAIN, { message: /independent sibling/ }, layers(["a | b", "c"])],
    "a child in no layer": [CHAIN, { path: "p/c.py" }, layers(["a", "b"], { exhaustive: true })],
    "dependent modules": [
      CHAIN,
      { key: ["C", "p.a", "p.c"] },
      contract("independence", { modules: ["p.a", "p.c"] }),
    ],
    "an intruder": [
      pkg({ a: "p.c.x", b: "p.c.x", "c/x": "", "c/y": "p.c.x" }),
      { path: "p/a.py" },
      protect(),
    ],
    "a cycle of siblings, at its cheapest link": [
      pkg({ "a/x": "p.b", "a/y": "p.b", b: "p.a.x" }),
      { fix: "remove p.a.x from p/b.py:1." },
      acyclic(),
    ],
    "a cycle further down": [NESTED, { key: ["C", "p.a"] }, acyclic()],
  },
  spares: {
    "an indirect import that is allowed": [CHAIN, forbid("p.a", "p.c", { allow_indirect_imports: true })],
    "a chain with an ignored link": [CHAIN, forbid("p.a", "p.c", { ignore_imports: ["p.b -> p.*"] })],
    "descendants without as_packages": [
      pkg({ "a/x": "p.b", b: "" }),
      forbid("p.a", "p.b", { as_packages: false }),
    ],
    "type imports when they are off": [TYPED, forbid("p.a", "p.c", { type_imports: false })],
    "a stub beside its source": [{ ...CHAIN, "p/c.pyi": "import p.a\n" }, forbid("p.c", "p.a")],
    "a chain that leaves the root packages": [
      { ...pkg({ a: "q", c: "" }), "q.py": "import p.c\n" },
      forbid("p.a", "p.c", { root_packages: ["p"] }),
    ],
    "open siblings and an absent optional layer": [CHAIN, layers(["(z)", "b : a", "c"])],
    "exhaustive_ignores": [CHAIN, layers(["a", "b"], { exhaustive: true, exhaustive_ignores: ["c"] })],
    "an indirect import of a protected module": [CHAIN, protect()],
    "a cycle below depth": [NESTED, acyclic({ depth: 0 })],
    "a cycle in a skipped package": [NESTED, acyclic({ skip_descendants: ["p.a"] })],
  },
});

Deno.test("broken-contract gains a part with a new chain, and keeps its key", () => {
  const found = (files) => findings("broken-contract", pkg(files), forbid("p.a", "p.c"))[0];
  const files = { "a/x": "p.b", "a/y": "os", b: "p.c", c: "" };
  const [before, after] = [found(files), found({ ...files, "a/y": "p.b" })];
  assert.deepEqual(after.key, before.key);
  assert.deepEqual([before.parts.length, after.parts.length], [2, 3]);
  assert.deepEqual(before.related.map(({ note }) => note), ["p.b imports p.c"]);
});

Deno.test("NameGraph matches dotted patterns against path names, and keeps their spelling", () => {
  const graph = new NameGraph([{ path: "src/app/db.ts", name: "src/app/db", imports: [] }], { name: "C" });
  assert.deepEqual(graph.matching("src.**").map((name) => graph.spelled(name)), ["src/app", "src/app/db"]);
  assert.deepEqual(graph.matching("src.*"), ["src.app"]);
});

Deno.test("broken-contract tells of names and ignores that match nothing", async () => {
  using folder = project({
    ...CHAIN,
    "plumbline.toml": `
      [[contracts]]
      type = "forbidden"
      name = "C"
      source_modules = ["p.aa"]
      forbidden_modules = ["flask.json", "celery"]
      ignore_imports = ["p.c -> p.a"]
      unmatched_ignore_imports_alerting = "warn"
    `,
  });
  const { code, out, err } = await folder.run("scan", "--select", "broken-contract");
  assert.equal(code, 0);
  assert.match(out + err, /"p\.aa" in source_modules matches no module\. Did you mean "p\.a"/);
  assert.match(out + err, /A library counts as a whole: use "flask"/);
  assert.match(out + err, /"p\.c -> p\.a" in ignore_imports matches no import/);
  assert.doesNotMatch(out + err, /celery/);
});
