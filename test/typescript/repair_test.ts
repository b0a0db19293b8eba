import assert from "node:assert/strict";
import { repair } from "../../src/languages/typescript/repair.ts";
import { commentsAndText, masked } from "../../src/languages/typescript/tokens.ts";
import { factsOf } from "../support/model.ts";

const mask = (source) => masked(source, commentsAndText(source));

const VALID = {
  "variance annotations": "interface Box<in out A, out B, in C> { a: A }",
  "a generic call signature after a member with no semicolon": "interface F {\n  a: B\n  <T>(x: T): T\n}",
  "export type *": 'export type * from "a";\nexport type * as b from "b";',
  "import defer": 'import defer * as a from "a";',
  "import attributes":
    'export { a } from "a" with { type: "json" };\nimport b from "b" assert { type: "json" };',
  "import attributes over several lines": 'export { a } from "a" with {\n  type: "json",\n};',
  "accessor fields": "class A { accessor a = 1; static accessor #b = 2 }",
  "a property named abstract": "interface A { abstract: boolean; b: { abstract?: 1 } }",
  "a generic import type": 'let a: import("a").B<string>[];',
  "a block with no semicolon before a colon":
    "f(a ? () => { b({}) } : c, a ? function () {return 1} : { d });",
  "a parameter named after a type": "let f: (any) => void;",
  "a fraction straight after a question mark": "f(a?.5:1);",
  "variables named as, satisfies and abstract":
    "abstract = 1; abstract.a(); let as = 1;\nlet satisfies = new as(1);",
};

const VALID_JSX = {
  "& in an attribute": "f(<a href=\"/?a=1&utm_campaign=oss\" className='[&_img]:m-0' />);",
  "& in an attribute of several lines": 'f(<a className="a\n  [&>p]:b" />);',
  "& in text": "f(<p>R&D &amp; Q & A &{a}<b>&&</b>&</p>);",
  "& in text between apostrophes": "f(<p>It's <b>R&D</b>, isn't it</p>, <>see http://a?b&c</>);",
  "& beside another repair": "interface Box<out A> {}\nf(<p title='&'>R&D</p>);",
};

function testAccepts(name, source, paths) {
  Deno.test(`extraction accepts ${name}, and keeps later positions true`, () => {
    for (const path of paths) {
      const { flaws, functions } = factsOf(`${source} function last() {}\n`, path);
      const lines = source.split("\n");
      const { name, line, column } = functions.at(-1);
      assert.deepEqual(flaws, [], path);
      assert.deepEqual([name, line, column], ["last", lines.length, lines.at(-1).length + 11], path);
    }
    assert.equal(repair(mask(source)).length, source.length);
  });
}

for (const [name, source] of Object.entries(VALID)) testAccepts(name, source, ["a.ts", "a.tsx"]);
for (const [name, source] of Object.entries(VALID_JSX)) testAccepts(name, source, ["a.tsx", "a.jsx"]);

Deno.test("the repair of & in JSX leaves the operators of the file as they are", () => {
  const page = (mark) => `
    function page(a: A & null, b) {
      if (a && b || b & 1) return <p title="${mark}">${mark}{a && b === "x&y"}</p>;
      return a.b || a > b && !b;
    }
  `;
  assert.deepEqual(factsOf(page("&"), "a.tsx"), factsOf(page("+"), "a.tsx"));
});

Deno.test("a repaired name is read as it is written", () => {
  const { classes, functions } = factsOf(
    "class A { abstract: 1; accessor b = 2 }\nlet as = () => 1;",
    "a.ts",
  );
  assert.deepEqual([...classes[0].fields, ...functions].map(({ name }) => name), ["abstract", "b", "as"]);
});

Deno.test("repair leaves near misses alone", () => {
  for (
    const source of [
      'const a = "<in out A> accessor b", c = `abstract: ${d}`; // import defer * as e',
      "for (const accessor of list) f(accessor as A, a?.b, a.new as (B));",
      'import { new as create } from "a"; import("a").then(f);',
      "f(a ? { b } : c, ({ d }: E) => d, a ? () => { b(); } : c);",
      "const f =\n  <T>(a: T): T => a;",
    ]
  ) assert.equal(repair(mask(source)), mask(source));
});

Deno.test("masking hides comments and literal text, and keeps code", () => {
  for (
    const [source, expected] of [
      ["a('b\\'', \"//\") // c", "a('___', \"__\")     "],
      ["`a${{ b: `c${d}` }.b}e` /* f */", "`_${{ b: `_${d}` }.b}_`        "],
      ["a = /[/']/.test(b) / c / d", "a = /____/.test(b) / c / d"],
      ["a /* never closed", "a /* never closed"],
    ]
  ) assert.equal(mask(source), expected);
});

Deno.test("a broken file names its real error, not a form that is repaired", () => {
  const errors = (source, path) => factsOf(source, path).flaws.map(({ kind, line }) => [kind, line]);
  assert.deepEqual(errors("interface Box<in out A> {}\n\nconst a = ;\n", "a.ts"), [["syntax", 3]]);
  assert.deepEqual(errors("f(<p>R&D</p>);\n\nconst a = ;\n", "a.tsx"), [["syntax", 3]]);
});

Deno.test("a broken file keeps its imports", () => {
  const { flaws, imports } = factsOf(
    `
    import "./before";
    class { if ((( =
    import "./after";
    export * from "./all";
    const a = require("./required"), b = await import("./lazy");
    `,
    "a.ts",
  );
  assert.equal(flaws[0].kind, "syntax");
  assert.deepEqual(imports.map(({ specifier, kind, line }) => `${line} ${specifier} ${kind}`).sort(), [
    "1 ./before load",
    "3 ./after load",
    "4 ./all load",
    "5 ./lazy deferred",
    "5 ./required load",
  ]);
});

Deno.test("a comment that never ends is a syntax error, and hides nothing silently", () => {
  assert.equal(factsOf("let a = 1;\n/* open\nimport b from 'b';\n", "a.ts").flaws.length, 1);
});

Deno.test("JSX text that looks like an open comment hides no later comment or line", () => {
  const facts = factsOf("let a = <p>/api/*</p>;\nlet b; // plumbline: ignore[magic-value]\n", "a.tsx");
  assert.deepEqual([facts.codeLines, facts.suppressions.length, facts.flaws], [2, 1, []]);
});
