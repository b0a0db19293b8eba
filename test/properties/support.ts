import { globSync } from "node:fs";
import * as fc from "npm:fast-check@5.0.1";
import { CHECKOUT } from "../support/disk.ts";

export { fc };

/** Checks a property on the same inputs every time. `PLUMBLINE_FUZZ_SEED` and `PLUMBLINE_FUZZ_TIMES` search further. */
export function holds(property, numRuns) {
  const [seed, times] = ["SEED", "TIMES"].map((name) => Number(Deno.env.get(`PLUMBLINE_FUZZ_${name}`) ?? 1));
  return fc.assert(property, { seed, numRuns: numRuns * times, endOnFailure: true });
}

function read(pattern, cwd) {
  return Object.fromEntries(
    globSync(pattern, { cwd }).sort().map((path) => [path, Deno.readTextFileSync(cwd + path)]),
  );
}

/** Real code, by path: the demo, this project's Python scripts, and some of its own TypeScript and JavaScript. */
export const SHOP = read("**/*.py", `${CHECKOUT}fixtures/shop/`);
export const OWN = read(
  "{test/oracles/*.py,src/{model,pool,cache,languages/python}/*.ts,src/report/html/page/*.js}",
  CHECKOUT,
);

export const anyFile = fc.constantFrom(
  ...Object.entries({ ...SHOP, ...OWN }).filter(([, text]) => text.length > 80),
);

const FRAGMENTS = [
  ..."()[]{}<>:;,.=*@#\"'`\\\n\t ",
  ...['"""', "f'{", "${", "/*", "//", "=>", "...", "\n    ", "é", "😀", "0x", "1e", "<<<<<<< "],
  ..."class def lambda import from as export default async await if else for match case type interface extends self super() this new return yield del @property __all__"
    .split(" ").map((word) => ` ${word} `),
  "# plumbline: ignore[",
];

/** Up to four edits: a stretch is cut, doubled, or replaced by a piece of syntax. */
const edits = fc.array(
  fc.record({
    at: fc.noBias(fc.nat(100_000)),
    length: fc.nat(40),
    put: fc.constantFrom("", undefined, ...FRAGMENTS),
  }),
  { minLength: 1, maxLength: 4 },
);

/** A path, and its file's text after some edits. */
export const mutatedFile = fc.tuple(anyFile, edits).map(([[path, source], list]) => [
  path,
  list.reduce((text, { at, length, put }) => {
    const start = at % (text.length + 1);
    return text.slice(0, start) + (put ?? text.slice(start, start + length).repeat(2)) +
      text.slice(start + length);
  }, source),
]);
