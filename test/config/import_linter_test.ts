import assert from "node:assert/strict";
import { readIni, readToml } from "../../src/config/foreign/import_linter.ts";
import { UsageError } from "../../src/errors.ts";
import { RULES } from "../../src/rules/registry.ts";
import { Catalogue } from "../../src/rules/selection.ts";

const catalogue = new Catalogue(RULES);
const ini = (text) => readIni(text, "setup.cfg", catalogue);
const toml = (text) => readToml(text, "pyproject.toml", catalogue);

const INI = `[flake8]
a line that is not ours
[importlinter]
root_package = p
exclude_type_checking_imports = True

[importlinter:contract:one]
Name: 100%% pure
type = forbidden
source_modules = p.a
forbidden_modules =
    p.b
    # a comment

    flask
as_packages = False
ignored_imports = p.a -> p.b
`;

const CONTRACT = {
  type: "forbidden",
  name: "100% pure",
  source_modules: ["p.a"],
  forbidden_modules: ["p.b", "flask"],
  as_packages: false,
  ignore_imports: ["p.a -> p.b"],
  type_imports: false,
  root_packages: ["p"],
};

Deno.test("readIni reads lists, flags and comments, with either line end", () => {
  for (const text of [INI, INI.replaceAll("\n", "\r\n")]) {
    assert.deepEqual(ini(text), { file: "setup.cfg", config: { contracts: [CONTRACT] }, notices: [] });
  }
});

Deno.test("readToml gives the same contract", () => {
  const { config, notices } = toml(`[tool.importlinter]
    root_packages = ["p"]
    exclude_type_checking_imports = true
    [[tool.importlinter.contracts]]
    id = "one"
    name = "100% pure"
    type = "forbidden"
    source_modules = "p.a"
    forbidden_modules = ["p.b", "flask"]
    as_packages = "false"
    ignore_imports = ["p.a -> p.b"]`);
  assert.deepEqual([config.contracts, notices], [[CONTRACT], []]);
});

Deno.test("readIni names what it cannot honour, and keeps the rest", () => {
  const { config, notices } = ini(
    INI.replace("root_package", "contract_types = mine: p.Mine\nroot_package") +
      "as_package = True\n[importlinter:contract:two]\nname = Own\ntype = mine\n",
  );
  assert.deepEqual(config.contracts, [CONTRACT]);
  assert.match(
    notices.join("\n"),
    /contract_types.*\n.*Did you mean "as_packages".*\n.*"Own" is not checked/,
  );
});

Deno.test("readIni takes allowed_imports as ignores that need not match", () => {
  const { config, notices } = ini(`${INI}allowed_imports = p.a -> flask\n`);
  assert.deepEqual(config.contracts[0].ignore_imports, ["p.a -> p.b", "p.a -> flask"]);
  assert.equal(config.contracts[0].unmatched_ignore_imports_alerting, "none");
  assert.match(notices[0], /not reported/);
});

const REFUSED = {
  "a bad flag": [
    () => ini(INI.replace("False", "no")),
    /contracts\["100% pure"\]\.as_packages: expected true/,
  ],
  "a list that is not indented": [() => ini(INI.replace("    flask", "flask")), /setup\.cfg:15: .*Indent/],
  "a repeated section": [() => ini(`${INI}[importlinter]\n`), /:18: .*twice/],
  "an empty file": [() => ini(""), /no \[importlinter\] section/],
  "a single table of contracts": [() => toml("[tool.importlinter.contracts]\na = 1"), /list of tables/],
};
for (const [name, [read, message]] of Object.entries(REFUSED)) {
  Deno.test(`Import Linter's readers refuse ${name}`, () => {
    assert.throws(read, (error) => error instanceof UsageError && message.test(error.message));
  });
}
