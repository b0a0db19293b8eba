import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { getConfig, graph, init, setConfig } from "../../mod.ts";
import { project } from "../support/disk.ts";

const OPTION = "rules.god-class.max_methods";
const EDITS = {
  "a value": ['fail_on = "info" # why\n', "fail_on", "never", 'fail_on = "never" # why\n'],
  "a bad value": ['fail_on = "x"\n', "fail_on", "never", 'fail_on = "never"\n'],
  "a first key": [
    "# top\n\n# own\n[rules]\n",
    "exclude",
    "a,{b,c}",
    '# top\n\nexclude = ["a", "{b,c}"]\n\n# own\n[rules]\n',
  ],
  "an alias": ["[rules.god_class]\nmax_methods = 1\n", OPTION, "9", "[rules.god_class]\nmax_methods = 9\n"],
  "a dotted key": [
    "rules.god-class.max_lines = 1\n",
    OPTION,
    "9",
    `rules.god-class.max_lines = 1\n${OPTION} = 9\n`,
  ],
  "an inline table": [
    "rules = { god-class = { max_lines = 1 } }",
    OPTION,
    "9",
    "rules = { god-class = { max_lines = 1, max_methods = 9 } }",
  ],
  "a new table": ["# a\r\n", OPTION, "9", "# a\r\n\r\n[rules.god-class]\r\nmax_methods = 9\r\n"],
  "a long list": [
    'exclude = [\n  "a", # A\n  # B\n  "b",\n]\n',
    "exclude",
    "b,c",
    'exclude = [\n  # B\n  "b",\n  "c",\n  # A\n]\n',
  ],
  "a layer": [
    '[[layers]]\nname = "a"\npaths = ["a"]\n',
    "layers[0].shared",
    "true",
    '[[layers]]\nname = "a"\npaths = ["a"]\nshared = true\n',
  ],
};
for (const [name, [before, key, value, after]] of Object.entries(EDITS)) {
  Deno.test(`setConfig edits ${name} in place`, async () => {
    using p = project({ "plumbline.toml": before });
    await setConfig(key, value, { path: p.root });
    assert.equal(p.read("plumbline.toml"), after);
  });
}

Deno.test("setConfig keeps pyproject.toml's encoding and other tables", async () => {
  for (const [mark, encoding] of [["\ufeff", "utf8"], ["\ufeff", "utf16le"], ["", "latin1"]]) {
    const bytes = (line) =>
      Buffer.from(`${mark}# café\r\n[tool.plumbline]\r\n${line}\r\n[tool.x]\r\n`, encoding);
    using p = project({ "pyproject.toml": bytes("") });
    await setConfig("include_tests", "true", { path: p.root });
    assert.deepEqual(
      Buffer.from(Deno.readFileSync(p.path("pyproject.toml"))),
      bytes("include_tests = true\r\n"),
    );
  }
});

Deno.test("config gives values and sources, and refuses bad keys and values", async () => {
  using p = project({ "a.py": "" });
  assert.equal((await p.run("config", "set", OPTION, "30")).code, 0);
  assert.equal((await p.run("config", "set", OPTION, "many")).code, 2);
  assert.equal((await p.run("config", "get", OPTION)).out, "30\n");
  const { out } = await p.run("config", "show");
  assert.match(out, /^fail_on +"critical" +default$/m);
  assert.match(out, /^rules.god-class.max_methods +30 +plumbline.toml$/m);
  await assert.rejects(getConfig("fail_one", { path: p.root }), /Did you mean "fail_on"/);
});

Deno.test("init states clear layers, keeps the graph, and never overwrites", async () => {
  using p = project({
    "src/app/__init__.py": "",
    "src/app/api/a.py": "import app.services.s\n",
    "src/app/services/s.py": "import app.models.m\n",
    "src/app/models/m.py": "",
  });
  const before = await graph(p.root);
  assert.deepEqual((await init(p.root)).sourceRoots, ["src"]);
  const { value } = await getConfig("layers", { path: p.root });
  assert.deepEqual(value.map(({ name }) => name), ["api", "services", "models"]);
  assert.deepEqual(await graph(p.root), before);
  await assert.rejects(init(p.root), /already configures/);
});

Deno.test("init only suggests unclear layers", async () => {
  using p = project({ "one/a.py": "", "two/b.py": "import one.a\n" });
  assert.match((await p.run("init")).out, /in comments: two > one/);
  assert.deepEqual((await getConfig("layers", { path: p.root })).value, []);
});

Deno.test("init and setConfig carry over another tool's settings", async () => {
  for (const create of [init, (path) => setConfig("fail_on", "info", { path })]) {
    using p = project({ "a.py": "", "pyproject.toml": "[tool.vera_syntaxis.god_object]\nmax_methods = 7\n" });
    await create(p.root);
    assert.deepEqual(await getConfig(OPTION, { path: p.root }), {
      key: OPTION,
      value: 7,
      source: "plumbline.toml",
    });
  }
});
