import assert from "node:assert/strict";
import { graph, scan } from "../../mod.ts";
import { project } from "../support/disk.ts";
import { modelOf } from "../support/model.ts";
import { repository } from "../support/repository.ts";

const json = JSON.stringify;
const tsconfig = (compilerOptions, rest = {}) => json({ compilerOptions, ...rest });
const empty = (...paths) => Object.fromEntries(paths.map((path) => [path, "export {};\n"]));

/** Declares that, among `files`, each specifier in `from` leads to its target; `null` is no file of the project. */
function resolves(name, { from = "main.ts", files = {}, targets }) {
  Deno.test(`resolution: ${name}`, () => {
    const specifiers = Object.keys(targets);
    const { modules } = modelOf({
      ...empty(...Object.values(targets).filter(Boolean)),
      ...files,
      [from]: specifiers.map((specifier) => `import "${specifier}";\n`).join(""),
    });
    const { imports } = modules.find(({ path }) => path === from);
    const targetOn = (i) => imports.find(({ line }) => line === i + 1)?.to?.path ?? null;
    assert.deepEqual(Object.fromEntries(specifiers.map((name, i) => [name, targetOn(i)])), targets);
  });
}

resolves("extensions and index files, a file before a folder", {
  files: empty("a.js", "a/other.ts"),
  targets: {
    "./a": "a.ts",
    "./b": "b.tsx",
    "./c": "c.js",
    "./d": "d.d.ts",
    "./e.mts": "e.mts",
    "./f": "f.ts",
    "./f/": "f/index.ts",
    "./g": "g/index.jsx",
    "./h.service": "h.service.ts",
    "./a?worker": "a.ts",
    "./missing": null,
    "../a": null,
    "a": null,
  },
});

resolves("JavaScript extensions written for TypeScript", {
  files: empty("a.js", "e.ts"),
  targets: { "./a.js": "a.ts", "./b.jsx": "b.tsx", "./c.mjs": "c.mts", "./d.cjs": "d.cts", "./e.mjs": null },
});

resolves("paths by the longest pattern with fallbacks, then baseUrl", {
  files: {
    "tsconfig.json": tsconfig({
      baseUrl: "src",
      paths: { "@/*": ["gone/*", "*"], "@/ui/*": ["kit/*"], db: ["store"] },
    }),
    ...empty("src/ui/b.ts"),
  },
  targets: { "@/a": "src/a.ts", "@/ui/b": "src/kit/b.ts", db: "src/store/index.ts", "lib/c": "src/lib/c.ts" },
});

resolves("the nearest tsconfig alone", {
  from: "app/main.ts",
  files: {
    "tsconfig.json": tsconfig({ paths: { x: ["./outer"], y: ["./outer"] } }),
    "app/tsconfig.json":
      `// Comments and trailing commas\n{ "compilerOptions": { "paths": { "x": ["./inner"], } } }`,
    ...empty("outer.ts"),
  },
  targets: { x: "app/inner.ts", y: null },
});

resolves("extends, the later base winning, from its own folder, even in a loop", {
  files: {
    "tsconfig.json": json({ extends: ["./first.json", "./config/second"] }),
    "first.json": tsconfig({ paths: { x: ["./first"] } }),
    "config/second.json": tsconfig({ paths: { x: ["./x"], y: ["${configDir}/y"] } }, {
      extends: "../tsconfig.json",
    }),
    ...empty("first.ts"),
  },
  targets: { x: "config/x.ts", y: "y.ts" },
});

resolves("extends through a workspace package, beside bases that are not checked in", {
  from: "app/main.ts",
  files: {
    "package.json": json({ workspaces: ["*"] }),
    "config/package.json": json({ name: "@acme/config" }),
    "config/base.json": tsconfig({ paths: { x: ["../shared/x"] } }),
    "app/tsconfig.json": json({
      extends: ["@tsconfig/node22", "./.nuxt/tsconfig.json", "@acme/config/base.json"],
    }),
  },
  targets: { x: "shared/x.ts" },
});

resolves("the reference that includes the file", {
  from: "src/main.ts",
  files: {
    "tsconfig.json": json({
      files: [],
      references: [{ path: "./tsconfig.node.json" }, { path: "./tsconfig.app.json" }],
    }),
    "tsconfig.node.json": tsconfig({ paths: { x: ["./tools/x"] } }, { include: ["tools"] }),
    "tsconfig.app.json": tsconfig({ paths: { x: ["./src/x"] } }, { include: ["src"] }),
    ...empty("tools/x.ts"),
  },
  targets: { x: "src/x.ts" },
});

const WORKSPACES = {
  "npm": { "package.json": json({ workspaces: ["packages/*"] }) },
  "Yarn": { "package.json": json({ workspaces: { packages: ["packages/*"] } }) },
  "pnpm": { "pnpm-workspace.yaml": "packages:\n  - '**'\n  - '!examples/**'\n" },
  "Deno": { "deno.json": json({ workspace: ["./packages/core"] }) },
};
for (const [tool, root] of Object.entries(WORKSPACES)) {
  const manifest = tool === "Deno" ? "deno.json" : "package.json";
  resolves(`members of a workspace of ${tool}, and no other package`, {
    files: {
      ...root,
      [`packages/core/${manifest}`]: json({ name: "@acme/core", exports: "./mod.ts" }),
      [`examples/react/${manifest}`]: json({ name: "react", exports: "./mod.ts" }),
      ...empty("examples/react/mod.ts"),
    },
    targets: { "@acme/core": "packages/core/mod.ts", react: null },
  });
}

resolves("linked and aliased dependencies", {
  files: {
    "package.json": json({ dependencies: { a: "file:./libs/one", b: "workspace:two@*" } }),
    "libs/one/package.json": json({ name: "one", main: "start.js" }),
    "libs/two/package.json": json({ name: "two" }),
  },
  targets: { a: "libs/one/start.js", b: "libs/two/index.ts", "b/deep": "libs/two/deep.ts" },
});

resolves("exports with conditions and patterns, from an unbuilt dist to src", {
  files: {
    "package.json": json({ workspaces: ["core"] }),
    "core/package.json": json({
      name: "core",
      exports: {
        ".": { import: { types: "./dist/types/index.d.mts", default: "./dist/esm/index.mjs" } },
        "./parts/*": "./dist/pieces/*.js",
        "./parts/secret": null,
      },
    }),
    ...empty("core/src/pieces/secret.ts", "core/src/unlisted.ts"),
  },
  targets: {
    core: "core/src/index.ts",
    "core/parts/a": "core/src/pieces/a.ts",
    "core/parts/secret": null,
    "core/src/unlisted": null,
  },
});

resolves("outDir back to rootDir, although it is built", {
  files: {
    "package.json": json({ workspaces: ["core"] }),
    "core/package.json": json({ name: "core", main: "target/start.js" }),
    "core/tsconfig.build.json": tsconfig({ rootDir: "code", outDir: "target" }),
    ...empty("core/target/start.js"),
  },
  targets: { core: "core/code/start.ts" },
});

resolves("a package's imports, and its own name", {
  files: {
    "package.json": json({
      name: "app",
      exports: "./dist/index.js",
      imports: { "#db": { node: "./dist/db.js" }, "#lib/*": "./src/lib/*.js", "#fetch": "undici" },
    }),
  },
  targets: { app: "src/index.ts", "#db": "src/db.ts", "#lib/a": "src/lib/a.ts", "#fetch": null },
});

resolves("Deno import maps: scopes, the member's, then the workspace's", {
  from: "app/main.ts",
  files: {
    "deno.jsonc": json({ importMap: "./maps/all.json" }),
    "maps/all.json": json({
      imports: { "@/": "../src/", db: "../old.ts", log: "../old.ts", chalk: "npm:chalk@5" },
      scopes: { "../app/": { log: "../log.ts" }, "../other/": { "@/": "../other/" } },
    }),
    "app/deno.json": json({ imports: { db: "./db.ts" } }),
    ...empty("old.ts", "other/a.ts"),
  },
  targets: { "@/a.ts": "src/a.ts", db: "app/db.ts", log: "log.ts", chalk: null },
});

const BROKEN = {
  "is not JSON": [
    '{\n  "compilerOptions": {\n    "paths" {',
    3,
    /Not valid JSON: colon expected.*correct it/,
  ],
  "extends a missing file": [
    json({ extends: "./gone.json" }),
    1,
    /extends \.\/gone\.json, which is not there/,
  ],
};
for (const [fault, [text, line, message]] of Object.entries(BROKEN)) {
  Deno.test(`resolution: a tsconfig that ${fault} is named, and the rest still resolves`, async () => {
    using p = project({
      "bad/tsconfig.json": text,
      "bad/main.ts": 'import "./a";\n',
      "good/tsconfig.json": tsconfig({ paths: { "@/*": ["./*"] } }),
      "good/main.ts": 'import "@/a";\n',
      ...empty("bad/a.ts", "good/a.ts"),
    });
    const { imports, problems } = await graph(p.root);
    assert.deepEqual(imports.map(({ to }) => to), ["bad/a.ts", "good/a.ts"]);
    assert.deepEqual(problems.map(({ path, line }) => [path, line]), [["bad/tsconfig.json", line]]);
    assert.match(problems[0].message, message);
  });
}

Deno.test("resolution: a base commit is read with its own manifests, without node_modules", async () => {
  const alias = (name) => ({
    "config/base.json": tsconfig({ paths: { [name]: ["../packages/a/src"] } }),
    "packages/b/src/index.ts": `import "${name}";\n`,
  });
  using r = repository({
    "pnpm-workspace.yaml": "packages: [packages/*]\n",
    "packages/a/src/index.ts": 'import "b";\n',
    "packages/b/package.json": json({ name: "b", exports: "./dist/index.js" }),
    "packages/b/tsconfig.json": json({ extends: "../../config/base.json" }),
    ...alias("@old"),
  });
  const cycles = async (options) =>
    (await scan(r.root, { select: ["import-cycle"], ...options })).findings.length;

  // The cycle is old only if the commit's alias resolves, which the working tree no longer has.
  r.write(alias("@new"));
  assert.deepEqual([await cycles(), await cycles({ base: "main" })], [1, 0]);

  r.commit({ "config/base.json": "{}" });
  r.write(alias("@new"));
  assert.equal(await cycles({ base: "main" }), 1);
});

Deno.test("a re-export of types alone is erased, as the compiler erases it", () => {
  const { modules } = modelOf({
    "a.ts":
      "export interface Shape {}\nexport type Id = string;\nexport class Box {}\nexport interface Oops {}\nexport const Oops = make();\n",
    "main.ts": ["Shape", "Id", "Box", "Oops"].map((name) => `export { ${name} } from "./a";\n`).join(""),
  });
  assert.deepEqual(modules[1].imports.map(({ kind }) => kind), ["type", "type", "load", "load"]);
});
