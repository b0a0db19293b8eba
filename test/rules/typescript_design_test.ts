import { repeat, testRule } from "../support/model.ts";

const ts = (source) => ({ "main.ts": source });

const pair = (parameters) =>
  ts(`export function pin(${parameters}) {}\nexport function zoom(${parameters}) {}`);

testRule("data-clump", {
  fires: {
    "typed parameters": [pair("lat: number, lon: number, alt: number"), { symbol: "pin" }],
    "a bag of options beside three values": [pair("lat, lon, alt, options?: Options"), {
      message: /^`lat`, `lon` and `alt` travel/,
    }],
  },
  spares: {
    "a function-typed parameter": pair("lat, lon, visit: (n: number) => void"),
    "a bag of options": pair("lat, lon, options?: { fast: boolean }"),
    "a helper named after its caller": ts(
      "function merge(a, b, c) { mergeInner(a, b, c); }\nfunction mergeInner(a, b, c) {}",
    ),
  },
});

const signup = (body, more = "") =>
  ts(`class MailSender { send() { run(); } ${more} }\nclass Signup { ${body} }`);

testRule("direct-instantiation", {
  fires: {
    "a collaborator in a field": [signup("constructor() { this.mailer = new MailSender(); }"), {
      fix: /take `mailer`/,
    }],
    "a field's initialiser": [signup("private mailer = new MailSender();"), {
      symbol: "Signup.mailer",
      fix: /take `mailer` as a parameter of Signup's constructor/,
    }],
    "a passing one, in the module's style": [signup("welcomeUser() { new MailSender().send(); }"), {
      fix: /take `mailSender`/,
    }],
  },
  spares: {
    "a static field": signup("static shared = new MailSender();"),
    "a camel-case factory": signup("createMailer() { this.mailer = new MailSender(); }"),
    "an iterable": signup(
      "constructor() { this.mailer = new MailSender(); }",
      "[Symbol.iterator]() { return run(); }",
    ),
    "states that take turns": ts(
      `${repeat(3, "class Step{i} { go() { run(); } }")}\nclass Machine { ${
        repeat(3, "enter{i}() { this.step = new Step{i}(); }")
      } }`,
    ),
  },
});

const hub = (body) =>
  ts(`${repeat(5, `interface Part{i} { ${body} }`)}\nclass Hub { ${repeat(5, "use{i}(part: Part{i}) {}")} }`);

testRule("over-coupled-class", {
  fires: {
    "interfaces with methods": [hub("run(): void"), { symbol: "Hub" }],
    "interfaces with function properties": [hub("run: () => void"), { symbol: "Hub" }],
  },
  spares: { "interfaces of data": hub("size: number") },
});

const gauge = (tank) => ts(`${tank}\nclass Gauge { read(tank: Tank) { return tank._litres; } }`);

testRule("inappropriate-intimacy", {
  fires: { "an underscored field": [gauge("class Tank { _litres = 0; }"), { symbol: "Gauge" }] },
  spares: { "a member of an interface": gauge("interface Tank { _litres: number }") },
});

const walking = (chain) =>
  ts(
    `import { useForm } from "forms";\nexport function f(order, make) { const form = make(); return ${chain}; }`,
  );

testRule("message-chain", {
  fires: { "a walk from a parameter": [walking("order.customer.homeAddress.city.name"), { symbol: "f" }] },
  spares: {
    "the opening of wrappers": walking("order.data.result.data.name"),
    "a library's object in a local": walking("form.formState.errors.name.message"),
    "a path in camel-case settings": walking("order.buildConfig.output.paths.root"),
  },
});

const wide = (field) => ts(`class Wide { ${repeat(16, field)} ${repeat(3, "go{i}() { run(); }")} }`);

const long = (method) =>
  ts(`interface Job { run(): void }\nclass A implements Job { ${method}() {\n${"go();\n".repeat(300)}} }`);

testRule("god-class", {
  fires: {
    "many declared fields": [wide("field{i} = 0;"), { message: /16 attributes/ }],
    "long work that its interface does not ask for": [long("other"), { message: /302 code lines/ }],
  },
  spares: {
    "fields keyed by symbols": wide("[Brand{i}] = 0;"),
    "a long implementation of an interface": long("run"),
  },
});

const viewer = (object) =>
  ts(`class View { _props = 1 }\nView.prototype.show = function (view: View) { return ${object}._props };`);

testRule("inappropriate-intimacy", {
  fires: {
    "a function on a prototype that looks into another object": [viewer("view"), { message: /`_props`/ }],
  },
  spares: { "a function on a prototype that uses its own object": viewer("this") },
});

const text = (parameters) =>
  ts(`class Text { private constructor(${parameters}) {} static slug(s) { return s.trim(); } }`);

testRule("static-only-class", {
  fires: {
    "a class that bars construction": [text(""), { message: /1 static method /, fix: /turn `slug` into/ }],
  },
  spares: { "a private constructor that takes something": text("name") },
});

testRule("magic-value", {
  fires: { "a big integer": [ts("function f(x) { return x > 17n; }"), { message: /17n/ }] },
  spares: {
    "a big zero": ts("function f(x) { return x > 0n; }"),
    "a word of a variable's union": ts(
      'function f() { let s: "up" | "down" = "up"; run(); return s === "down"; }',
    ),
    "a word of an option with a default": ts(
      'function f(o) { const m = o?.mode ?? "auto"; return m === "eager"; }',
    ),
  },
});

testRule("inappropriate-intimacy", {
  fires: {},
  spares: {
    "a private name that only a class of another language has": {
      "reader.py": "class Reader:\n  def __init__(self):\n    self._image = None\n",
      "canvas.js": "export function draw(shape) { return shape._image; }",
    },
  },
});

const BADLY_NAMED = "export class cart_item {}";

testRule("class-name", {
  fires: { "a file whose name has a word before its extension": [{ "cart.decade.js": BADLY_NAMED }, {}] },
  spares: {
    "a variable that holds a class": ts("function make() { const klass = class {}; return klass; }"),
    "the interface of a function": ts("export function brand() {}\nexport interface brand { tag: string }"),
    "a file named after its content": { "cart.88069bb94345.js": BADLY_NAMED },
    "a built copy of a folder": { "static.dist/cart.js": BADLY_NAMED },
  },
});

const six = (modifiers) => repeat(6, `${modifiers} f{i}: number,`);

testRule("too-many-public-attributes", {
  fires: {
    "public parameter properties": [ts(`class A { constructor(${six("public")}) {} }`), { symbol: "A" }],
  },
  spares: {
    "read-only ones": ts(`class A { constructor(${six("readonly")}) {} run() { go(); } }`),
    "those of an interface": ts(
      `interface I { ${six("")} }\nclass A implements I { constructor(${six("public")}) {} }`,
    ),
  },
});

testRule("long-constructor", {
  fires: {
    "a class that does work": [ts(`class A { constructor(${six("readonly")}) {} run() { go(); } }`), {}],
  },
  spares: { "a class of read-only fields": ts(`class A { constructor(${six("readonly")}) {} }`) },
});

const peek = (field) => ({
  "tank.ts": `export class Tank { ${field} = 0; }`,
  "gauge.ts": 'import { Tank } from "./tank";\nexport function read(tank: Tank) { return tank._litres; }',
});

testRule("inappropriate-intimacy", {
  fires: { "an underscored member": [peek("_litres"), { message: /private to Tank/ }] },
  spares: { "an underscored member that is declared public": peek("public _litres") },
});

const bundled = (entry) => ({
  "core/a.ts": "export const a = 1;",
  "core/bundle.ts": `export * from "./a";\nexport * from "../web/b";\nexport * from "../ui/c";\n${entry}`,
  "ui/c.ts": "export const c = 1;",
  "web/b.ts": 'import { a } from "../core/a";\nexport const b = a;',
});

testRule("package-cycle", {
  fires: {
    "a program in one of the packages": [
      bundled("function run() {}"),
      {},
    ],
  },
  spares: { "an entry point that only re-exports": bundled("") },
});

testRule("data-clump", {
  fires: {},
  spares: {
    "variants of one function": ts(
      ["span", "spanDates", "spanBigInt"].map((name) => `function ${name}(low, high, step) {}`).join("\n"),
    ),
    "a factory and its constructor": ts(
      "class A { constructor(lat, lon, alt) {} run() {} }\nfunction make(lat, lon, alt) { return new A(lat, lon, alt); }",
    ),
    "like names of other types": ts(
      "class S {}\nclass T {}\nfunction f(lat: S, lon: S, alt: S) {}\nfunction g(lat: T, lon: T, alt: T) {}",
    ),
  },
});

testRule("magic-value", {
  fires: { "seven of something": [ts("function f(boxes) { return boxes * 7; }"), {}] },
  spares: { "the days of a week": ts("function f(weeks) { return weeks * 7; }") },
});

const naming = (heritage) =>
  ts(`interface I { run(): void }\n${repeat(4, `class C{i} ${heritage} { run() {} }`)}
    class User { use(i: I, ${repeat(4, "c{i}: C{i},")}) { go(); } }`);

testRule("over-coupled-class", {
  fires: { "an interface and four strangers": [naming(""), { symbol: "User" }] },
  spares: { "an interface and its implementations": naming("implements I") },
});

const offering = (comment) =>
  ts(`class A {\n${repeat(10, "m{i}() { go(); }")}\n${comment}\nlast() { go(); } }`);

testRule("too-many-public-methods", {
  fires: {
    "a method whose comment only mentions a tag": [offering("/** Mails a@private.example. */"), {}],
    "a method after one that is internal": [offering("/** @private */ hidden() {} /* plain */"), {}],
  },
  spares: { "a method documented as internal": offering("/**\n * Last.\n * @internal\n */") },
});

const setting = (comment) =>
  ts(`class A { constructor() {\n${repeat(12, `${comment} this.f{i} = make();`)} } run() { go(); } }`);

testRule("too-many-public-attributes", {
  fires: { "fields that are only described": [setting("/** A part. */"), {}] },
  spares: { "fields documented as private": setting("/** @private */") },
});
