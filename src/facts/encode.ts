import { Packr } from "../deps/msgpack_pack.ts";
import type { ClassFact, Extent, FieldFact, FileFacts, FunctionFact } from "./facts.ts";
import type { Packed } from "./layout.ts";
import { describeString, STRING_WIDTH } from "./strings.ts";

const packr = new Packr({ useRecords: false });

/** Packs facts. `decode.ts` reads the same fields in the same order. */
export function encodeFacts(facts: FileFacts): Uint8Array {
  const out = new Writer(facts.strings);
  out.numbers.push(facts.lines, facts.codeLines, +facts.generated);
  out.list(facts.imports, ({ specifier, member, bindsRoot, kind, erased, line, column }) => {
    out.numbers.push(out.id(specifier), out.id(member), +bindsRoot, out.id(kind), +erased, line, column);
  });
  out.list(facts.classes, (fact) => out.class(fact));
  out.list(facts.functions, (fact) => out.function(fact));
  out.rows(facts.bindings);

  const strings = [...out.ids.keys()];
  const start = strings.length * STRING_WIDTH;
  const numbers = new Int32Array(start + out.numbers.length + facts.expressions.length);
  strings.forEach((text, i) => describeString(text, numbers, i * STRING_WIDTH));
  numbers.set(out.numbers, start);
  numbers.set(facts.expressions, start + out.numbers.length);
  const { exports, suppressions, flaws } = facts;
  return packr.pack(
    [
      strings.join(""),
      strings.length,
      exports,
      suppressions,
      flaws,
      new Uint8Array(numbers.buffer),
    ] satisfies Packed,
  );
}

class Writer {
  readonly numbers: number[] = [];
  readonly ids = new Map<string, number>();

  /** The expression table's strings keep their numbers. */
  constructor(strings: string[]) {
    for (const text of strings) this.ids.set(text, this.ids.size);
  }

  id(text: string): number {
    return this.ids.get(text) ?? this.ids.set(text, this.ids.size).size - 1;
  }

  list<Item>(items: Item[], write: (item: Item) => void): void {
    this.numbers.push(items.length);
    for (const item of items) write(item);
  }

  rows(rows: number[]): void {
    this.list(rows, (row) => this.numbers.push(row));
  }

  extent(
    { name, prefix, line, column, endLine, codeLines }: Extent & { name: string; prefix: string },
  ): void {
    this.numbers.push(this.id(name), this.id(prefix), line, column, endLine, codeLines);
  }

  class(fact: ClassFact): void {
    this.extent(fact);
    this.numbers.push(
      fact.owner,
      +fact.local,
      this.id(fact.form),
      +fact.hasCompanion,
      +fact.parameterized,
      fact.metaclass,
      +fact.documented,
      fact.statements,
    );
    this.rows(fact.bases);
    this.rows(fact.decorators);
    this.list(fact.fields, (field) => this.field(field));
  }

  field(fact: FieldFact): void {
    this.numbers.push(this.id(fact.name), fact.line, fact.column, this.id(fact.origin), +fact.setOnInstance);
    this.numbers.push(fact.traits, fact.type, fact.initial, fact.value, fact.hash);
  }

  function(fact: FunctionFact): void {
    this.extent(fact);
    this.numbers.push(
      fact.owner,
      fact.parent,
      this.id(fact.kind),
      fact.returnType,
      fact.result,
      fact.complexity,
    );
    this.numbers.push(fact.traits, this.id(fact.shape), fact.hash);
    this.rows(fact.decorators);
    this.list(fact.parameters, ({ name, kind, type, fallback }) => {
      this.numbers.push(this.id(name), this.id(kind), type, this.id(fallback));
    });
    const { knot } = fact;
    this.numbers.push(...knot ? [1, this.id(knot.kind), knot.line, knot.endLine, knot.decisions] : [0]);
  }
}
