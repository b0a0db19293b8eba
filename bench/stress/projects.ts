/** Projects that no one should write, each made at any size `n`. */

type Files = Record<string, string>;

const lines = (n: number, line: (i: number) => string, glue = "\n"): string =>
  Array.from({ length: n }, (_, i) => line(i)).join(glue);
const files = (n: number, file: (i: number) => [string, string]): Files =>
  Object.fromEntries(Array.from({ length: n }, (_, i) => file(i)));
const py = (source: string): Files => ({ "main.py": `${source}\n` });
const ts = (source: string): Files => ({ "main.ts": `${source}\n` });

const twin = (i: number) =>
  `class Order${i}(Base):\n    id: int\n    name: str\n    total: float\n    note: str\n    extra${
    i % 7
  }: int\n` +
  `    def price(self, rate, tax, fee):\n        return self.total * rate + tax + fee + ${i % 3 + 3}\n` +
  "    def label(self):\n        return self.name.upper() + self.note\n";

/** Each with its full size. */
export const STRESS: Record<string, { size: number; make(n: number): Files }> = {
  "long sum": {
    size: 50_000,
    make: (n) => py(`def f(x):\n    return ${lines(n, (i) => `x.a * ${i}`, " + ")}`),
  },
  "long condition": {
    size: 50_000,
    make: (n) => py(`def f(x):\n    return ${lines(n, (i) => `x == ${i}`, " or ")}`),
  },
  "long chain": {
    size: 50_000,
    make: (n) => py(`def f(x):\n    return x.${lines(n, (i) => i % 1000 ? `a${i}` : "b()", ".")}`),
  },
  "long elif": {
    size: 50_000,
    make: (n) => py(`def f(x):\n    if x: y = 0\n${lines(n, (i) => `    elif x == ${i}: y = x.a`)}`),
  },
  "deep brackets": {
    size: 50_000,
    make: (n) => ({
      ...py(`x = ${"(".repeat(n)}1${")".repeat(n)}`),
      ...ts(`x = ${"[".repeat(n)}${"]".repeat(n)}`),
    }),
  },
  "long sum in TypeScript": {
    size: 50_000,
    make: (n) => ts(`function f(x) { return ${lines(n, (i) => `x.a * ${i}`, " + ")}; }`),
  },
  "long chain in TypeScript": {
    size: 50_000,
    make: (n) => ts(`function f(x) { return x.${lines(n, (i) => `a${i}(/* */)`, ".")}; }`),
  },
  "long else-if in TypeScript": {
    size: 10_000,
    make: (n) => ts(`function f(x) { ${lines(n, (i) => `if (x === ${i}) { let y${i} = 1; }`, "\nelse ")} }`),
  },
  "import chain": {
    size: 50_000,
    make: (n) =>
      files(
        n,
        (i) => [`p${i % 50}/m${i}.py`, `from p${(i + 1) % 50}.m${i + 1} import Base\nclass C(Base): x = 1\n`],
      ),
  },
  "import ring": { size: 20_000, make: (n) => files(n, (i) => [`m${i}.py`, `import m${(i + 1) % n}\n`]) },
  "tangle": {
    size: 2000,
    make: (n) =>
      files(n, (i) => [
        `p${i % 40}/m${i}.py`,
        lines(12, (j) => ((k) => `import p${k % 40}.m${k}`)((i * 31 + j * j * 17 + 1) % n)),
      ]),
  },
  "inheritance loop": {
    size: 10_000,
    make: (n) =>
      files(
        n,
        (
          i,
        ) => [
          `m${i}.py`,
          `from m${(i + 1) % n} import C as B\nclass C(B):\n    def f(self): return self.g()\n`,
        ],
      ),
  },
  "inheritance diamonds": {
    size: 5000,
    make: (n) =>
      py(`class A0: ...\n${
        lines(
          n,
          (i) => `class L${i}(A${i}): ...\nclass R${i}(A${i}): ...\nclass A${i + 1}(L${i}, R${i}): ...`,
        )
      }`),
  },
  "re-export loop": {
    size: 5000,
    make: (n) =>
      files(
        n,
        (
          i,
        ) => [
          `m${i}.py`,
          `from m${(i + 1) % n} import *\nfrom m${(i + 2) % n} import X\nclass C(X, Y): ...\n`,
        ],
      ),
  },
  "re-export loop in TypeScript": {
    size: 5000,
    make: (n) =>
      files(
        n,
        (
          i,
        ) => [
          `m${i}.ts`,
          `export * from "./m${(i + 1) % n}";\nimport { X } from "./m${
            (i + 2) % n
          }";\nexport class C extends X {}\n`,
        ],
      ),
  },
  "wide signatures": {
    size: 500,
    make: (n) =>
      py(
        lines(20, (f) =>
          `def f${f}(${lines(n, (i) => `p${(i * (f + 1)) % (n + 1)}_${i % 2}x${i}, q${i}`, ", ")}): ...`),
      ),
  },
  "near-identical classes": {
    size: 10_000,
    make: (n) =>
      files(
        n / 100,
        (f) => [
          `m${f}.py`,
          `from dataclasses import dataclass\nclass Base: ...\n${
            lines(100, (i) => `@dataclass\n${twin(f * 100 + i)}`)
          }`,
        ],
      ),
  },
  "one huge class": {
    size: 10_000,
    make: (n) =>
      py(`class A:\n${
        lines(
          n,
          (i) =>
            `    def m${i}(self, o: "A"):\n        self.f${i} = self.f${i >> 1} + o._p + self.m${i >> 2}()`,
        )
      }`),
  },
  "many suppressions": {
    size: 10_000,
    make: (n) => py(lines(n, (i) => `def doIt${i}(): ...  # plumbline: ignore[method-name]`)),
  },
};
