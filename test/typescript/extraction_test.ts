import assert from "node:assert/strict";
import { NONE, Trait } from "../../src/facts/facts.ts";
import { factsOf, findings, modelOf, repeat } from "../support/model.ts";

/** The facts of a source that must parse. */
function read(source, path = "a.ts") {
  const facts = factsOf(source, path);
  assert.deepEqual(facts.flaws, [], source);
  return facts;
}

const names = (list) => list.map(({ name }) => name);
const importsOf = (source, path) =>
  read(source, path).imports.map(({ specifier, member, kind }) => `${kind} ${specifier}:${member}`);

/** Declares tests from tables by name, whose rows are a source and what `observe` makes of it. */
function testTables(observe, tables) {
  for (const [name, rows] of Object.entries(tables)) {
    Deno.test(name, () => {
      for (const [source, expected, path] of rows) assert.deepEqual(observe(source, path), expected, source);
    });
  }
}

testTables(importsOf, {
  "an import statement gives one import for each name": [
    ['import a, { b, c as d } from "m"; f(a, b, d);', ["load m:default", "load m:b", "load m:c"]],
    ['import a, * as b from "m"; f(a, b);', ["load m:default", "load m:"]],
    ["import 'm';", ["load m:"]],
    ['import{a}from"m";a()', ["load m:a"]],
    ['import {\n  a, // b,\n  /* c, */\n} from "m"; a();', ["load m:a"]],
    ['import { "a-b" as c } from "m"; c();', ["load m:a-b"]],
    ['import type from "m"; type();', ["load m:default"]],
    ['import a = require("m"); a();', ["load m:"]],
    ['import defer * as a from "m"; a.b();', ["deferred m:"]],
  ],
  "a re-export is an import": [
    ['export { a, default as b } from "m";', ["load m:a", "load m:default"]],
    ['export * from "m"; export * as b from "n";', ["load m:*", "load n:"]],
    ['export { a }; export default "m";', []],
  ],
  "require loads, unless it is in a function; import() is deferred": [
    ['const a = require("m"), f = () => require("n");', ["load m:", "deferred n:"]],
    ['await import("m"); import(`n`);', ["deferred m:", "deferred n:"]],
    ['import(a); require(`./${a}`); require("./" + a); a.require("m");', []],
  ],
  "text that looks like an import is none": [
    ["// import a from 'm'\nf(\"require('m')\", `import 'm'`, /import('m')/);", []],
  ],
  "type-only imports never run": [
    ['import type A from "m"; import type { B } from "n";', ["type m:default", "type n:B"]],
    ['import { type A, b } from "m"; b();', ["type m:A", "load m:b"]],
    ['export type { A } from "m"; export type * from "n";', ["type m:A", "type n:*"]],
    ['let a: import("m").A, b: typeof import("n");', ["type m:", "type n:"]],
  ],
  "an import is erased unless its name is used as a value": [
    ['import { A } from "m";', ["type m:A"]],
    ['import {} from "m";', ["type m:"]],
    ['import { A } from "m"; let a: A<typeof A> = b as A;', ["type m:A"]],
    ['import { A } from "m"; class B implements A {}', ["type m:A"]],
    ['import { A } from "m"; export type { A };', ["type m:A"]],
    ['import { a } from "m"; function f(a) { return a + b.a; }', ["type m:a"]],
    ['import { A } from "m"; class B extends A {}', ["load m:A"]],
    ['import { a } from "m"; f({ a });', ["load m:a"]],
    ['import { a } from "m"; export { a };', ["load m:a"]],
    ['import { a } from "m"; @a class B {}', ["load m:a"]],
    ['import { A } from "m"; f(<A />);', ["load m:A"], "a.tsx"],
    ['import { a } from "m"; import {} from "n";', ["load m:a", "load n:"], "a.js"],
  ],
});

Deno.test("only an import that the compiler may keep is marked as erased", () => {
  const { imports } = read('import type { A } from "m";\n  import { type B, C } from "m";');
  assert.deepEqual(imports.map(({ erased, line, column }) => [erased, line, column]), [
    [false, 1, 1],
    [true, 2, 3],
    [true, 2, 3],
  ]);
});

testTables((source, path) => read(source, path).exports, {
  "exports are listed by the names that importers use": [
    ["export const a = 1, b = 2; export function c() {} export default class D {}", ["a", "b", "c"]],
    ["export interface A {} export type B = 1; export enum C {} export declare const d: 1;", [
      "A",
      "B",
      "C",
      "d",
    ]],
    ["export const { a, b: c, d = e, ...f } = g, [h] = i;", ["a", "c", "d", "f", "h"]],
    ['const a = 1; export { a as b, a as "c-d" };', ["b", "c-d"]],
    ['export * as a from "m"; export * as "b-c" from "m";', ["a", "b-c"]],
    ["exports.a = 1; module.exports.b = 2;", ["a", "b"], "a.js"],
    ["module.exports = { a, b: 1, c() {}, ...d };", ["a", "b", "c"], "a.js"],
  ],
});

Deno.test("classes, interfaces and enums are classes of their own forms", () => {
  const { classes } = read(`
    class A extends B<C> implements D {}
    abstract class E {}
    interface F extends G, H.I {}
    const enum J { K }
    const L = class {};
    export default class {}
    function f() { class M {} }
  `);
  assert.deepEqual(
    classes.map(({ name, form, line, bases, local }) => [name, form, line, bases.length, local]),
    [
      ["A", "class", 1, 2, false],
      ["E", "abstract", 2, 0, false],
      ["F", "interface", 3, 2, false],
      ["J", "enum", 4, 0, false],
      ["L", "class", 5, 0, false],
      ["Default", "class", 6, 0, false],
      ["M", "class", 7, 0, true],
    ],
  );
});

Deno.test("an interface has fields and abstract methods", () => {
  const { classes, functions } = read(
    "interface A { b: string; readonly c?: () => void; d(e: number): void }",
  );
  assert.deepEqual(names(classes[0].fields), ["b", "c"]);
  assert.deepEqual(functions.map(({ name, traits, shape }) => [name, traits, shape]), [[
    "d",
    Trait.Abstract,
    "stub",
  ]]);
});

Deno.test("fields are declared, assigned, or parameter properties", () => {
  const { classes, functions } = read(`
    class A {
      a = 1;
      static b: string;
      constructor(private c: C, readonly d = 1, e?: E) { this.f = e; }
      set() { this.g = 1; [].map(function () { this.notOurs = 1; }); }
    }
  `);
  assert.deepEqual(
    classes[0].fields.map(({ name, origin, setOnInstance }) => [name, origin, setOnInstance]),
    [
      ["a", "body", true],
      ["b", "body", false],
      ["c", "constructor", true],
      ["d", "constructor", true],
      ["f", "constructor", true],
      ["g", "method", true],
    ],
  );
  assert.deepEqual(functions[0].parameters.map(({ fallback }) => fallback), ["", "1", "undefined"]);
});

Deno.test("accessors and fields that hold a function are methods", () => {
  const { classes, functions } = read(`
    class A {
      get a() { return 1; }
      set a(value) {}
      b = (c) => [].map(() => c);
      static d = function () {};
      get() {}
    }
  `);
  assert.deepEqual(classes[0].fields, []);
  assert.deepEqual(functions.map(({ name, kind, owner }) => [name, kind, owner]), [
    ["a", "getter", 0],
    ["a", "setter", 0],
    ["b", "method", 0],
    ["callback", "function", NONE],
    ["d", "static", 0],
    ["get", "method", 0],
  ]);
});

testTables(
  (source) => read(source).functions.map(({ name, parameters }) => `${name}(${names(parameters)})`),
  {
    "an overloaded function counts once": [
      ["function f(a: A): A;\nfunction f(a: A, b: B): B;\nfunction f(...all) {}", ["f(all)"]],
      ["class A { f(a: A): A; f(a: A, b: B): B; f(...all) {} }", ["f(all)"]],
      ["class A { constructor(); constructor(a?) {} }", ["constructor(a)"]],
      ["interface A { f(a: A): A; f(a: A, b: B): B; g(): void }", ["f(a)", "g()"]],
      ["abstract class A { abstract f(a: A): A; abstract f(a: A, b: B): B }", ["f(a)"]],
      ["interface A { get a(): B; set a(b: B) }", ["a()", "a(b)"]],
    ],
    "a function is named after what holds it": [
      ["const a = b => b, c = { d() {}, e: function* (this: F, { g }) {} };", ["a(b)", "d()", "e({…})"]],
      ["a.b.c = () => {}; const d = wrap(() => {}); export default () => {};", [
        "c()",
        "d callback()",
        "default()",
      ]],
    ],
  },
);

Deno.test("a keyword or a name makes a member private", () => {
  const model = modelOf({
    "a.ts": `
      export class A {
        private a = 1; protected b = 1; #c = 1; _d = 1; _tag = "A"; public e = 1;
        constructor(protected f: F, readonly g: G) {}
        private h() {} protected i = () => {}; #j() {} k() {}
      }
    `,
  });
  const [{ fields, methods }] = model.modules[0].classes;
  const hidden = [...fields.values(), ...methods.values()].filter(({ visibility }) =>
    visibility === "private"
  );
  assert.deepEqual(names(hidden), ["a", "b", "#c", "_d", "f", "h", "i", "#j"]);
});

testTables((body) => read(`function f() { ${body} }`).functions[0].complexity, {
  "complexity counts branches, loops, cases, handlers and short circuits": [
    ["return a?.b & c | d;", 1],
    ["if (a) {} else if (b) {} else {}", 3],
    ["for (;;) {} for (a of b) {} for (a in b) {} while (a) {} do {} while (a);", 6],
    ["switch (a) { case 1: case 2: break; default: }", 3],
    ["try {} catch {} finally {}", 2],
    ["return a ? b && c : (d || e) ?? f;", 5],
    ["a ||= b; a &&= b; a ??= b; a |= b;", 4],
    ["return a /* why */ && b;", 2],
    ["let a: B extends C ? D : E;", 1],
    ["return b as C extends D ? E : F;", 1],
    ["a.map((b) => b ? c : d);", 1],
  ],
});

testTables((member) => read(`class A extends B { ${member} }`).functions[0].shape, {
  "a body's shape is recognised": [
    ["f() {}", "stub"],
    ["f = () => 1", "constant"],
    ["f() { return this.a; }", "reads-field"],
    ["f(a) { this.a = a; }", "writes-field"],
    ["constructor(private a) {}", "copies-parameters"],
    ['f() { throw new Error("Not implemented"); }', "unimplemented"],
    ["f() { throw new RangeError(); }", "raises"],
    ["async f(a, ...b) { return await super.f(a, ...b); }", "forwards"],
    ["constructor(a) { super(a); }", "forwards"],
    ["constructor(private a) { super(a); }", "logic"],
    ["private constructor(a) { super(a); }", "logic"],
    ["f(a, b) { super.f(b, a); }", "logic"],
  ],
});

Deno.test("code lines leave out blanks and comments", () => {
  const facts = read(`
    /**
     * A class.
     */
    class A { /* opens
      and ends */

      // A comment.
      /* Before. */ a = 1;
    }
  `);
  assert.deepEqual([facts.lines, facts.codeLines], [9, 3]);
  assert.deepEqual([facts.classes[0].line, facts.classes[0].endLine], [4, 9]);
});

Deno.test("suppressions are read from comments, and not from strings", () => {
  const { suppressions } = read(`
    // plumbline: ignore-file[a]
    f(); // plumbline: ignore[b, c]
    f("// plumbline: ignore[d]"); /* plumbline: ignore */
  `);
  assert.deepEqual(suppressions, [
    { line: 1, column: 1, wholeFile: true, rules: ["a"] },
    { line: 2, column: 6, wholeFile: false, rules: ["b", "c"] },
    { line: 3, column: 31, wholeFile: false, rules: [] },
  ]);
});

const TANGLED = `function f(a) {\n${repeat(12, "  if (a.b{i}) g();")}\n}\n`;
const MINIFIED = `function f(a){${repeat(60, "if(a.b{i})g();").replaceAll("\n", "")}}`;

testTables((source, path = "a.js") => findings("complex-function", { [path]: source }).length, {
  "minified code gets no design findings": [
    [MINIFIED, 0],
    [`${MINIFIED}css\`${repeat(200, "  margin: {i}px;")}\``, 0],
    [TANGLED, 0, "a.min.js"],
  ],
  "generated and bundled code gets no design findings": [
    [`// @generated\n${TANGLED}`, 0, "a.ts"],
    [`${TANGLED}//# sourceMappingURL=a.js.map`, 0],
    [`(self.webpackChunkapp = self.webpackChunkapp || []).push([]);\n${TANGLED}`, 0],
    [`(function (global, factory) {\n  typeof exports === "object" && factory();\n})();\n${TANGLED}`, 0],
  ],
  "vendored code and declaration files get no design findings": [
    [`/*! Widget v1.2.3 */\n${TANGLED}`, 0],
    [`// Widget v1.2.3\n// Copyright 2020 Someone\n${TANGLED}`, 0],
    [TANGLED, 0, "vendor/a.js"],
    [TANGLED, 0, "a.d.ts"],
  ],
  "a licence, a long literal or a late remark does not exempt a file": [
    [TANGLED, 1],
    [`// Copyright 2020.01 Us. Apache License, Version 2.0\n${TANGLED}`, 1],
    [`// Copyright Us. Requires Widget 1.2.3.\n${TANGLED}`, 1],
    [`const icon = "${"A".repeat(9000)}";\n${TANGLED}`, 1],
    [`${TANGLED}// @generated`, 1],
  ],
});

Deno.test("minified code keeps its imports, and is no syntax problem", () => {
  const source = `var a=require("m"),b=a?function(){return 1}:a;${MINIFIED}`;
  assert.deepEqual(importsOf(source, "a.js"), ["load m:"]);
});
