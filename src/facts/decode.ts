import { Unpackr } from "../deps/msgpack_unpack.ts";
import type {
  ClassFact,
  FieldFact,
  FileFacts,
  FunctionFact,
  ImportFact,
  Knot,
  ParameterFact,
} from "./facts.ts";
import { EMPTY } from "./facts.ts";
import type { Packed } from "./layout.ts";
import { STRING_WIDTH, StringPool } from "./strings.ts";

const unpackr = new Unpackr({ useRecords: false });

/** Unpacks what `encodeFacts` packed. The files that one decoder reads share their strings. */
export class FactsDecoder {
  readonly #pool = new StringPool();
  #numbers: Int32Array = new Int32Array();
  #strings: string[] = [];
  #at = 0;

  /** The result may be a view of `bytes`, which must not change afterwards. */
  decode(bytes: Uint8Array): FileFacts {
    const [text, count, exports, suppressions, flaws, numbers]: Packed = unpackr.unpack(bytes);
    const aligned = numbers.byteOffset % 4 === 0 ? numbers : new Uint8Array(numbers);
    this.#numbers = new Int32Array(aligned.buffer, aligned.byteOffset, aligned.length / 4);
    this.#at = count * STRING_WIDTH;
    const strings = this.#strings = this.#pool.read(text, this.#numbers, count);
    return {
      lines: this.#number(),
      codeLines: this.#number(),
      generated: this.#flag(),
      imports: this.#list(this.#import),
      classes: this.#list(this.#class),
      functions: this.#list(this.#function),
      bindings: this.#list(this.#number),
      strings,
      expressions: this.#numbers.subarray(this.#at),
      exports,
      suppressions,
      flaws,
    };
  }

  #number(): number {
    return this.#numbers[this.#at++];
  }

  #flag(): boolean {
    return this.#number() === 1;
  }

  #string<Text extends string>(): Text {
    return this.#strings[this.#number()] as Text;
  }

  #list<Item>(read: () => Item): Item[] {
    const length = this.#number();
    if (length === 0) return EMPTY;
    const items = new Array<Item>(length);
    for (let i = 0; i < length; i++) items[i] = read.call(this);
    return items;
  }

  #import(): ImportFact {
    return {
      specifier: this.#string(),
      member: this.#string(),
      bindsRoot: this.#flag(),
      kind: this.#string(),
      erased: this.#flag(),
      line: this.#number(),
      column: this.#number(),
    };
  }

  #class(): ClassFact {
    return {
      name: this.#string(),
      prefix: this.#string(),
      line: this.#number(),
      column: this.#number(),
      endLine: this.#number(),
      codeLines: this.#number(),
      owner: this.#number(),
      local: this.#flag(),
      form: this.#string(),
      hasCompanion: this.#flag(),
      parameterized: this.#flag(),
      metaclass: this.#number(),
      documented: this.#flag(),
      statements: this.#number(),
      bases: this.#list(this.#number),
      decorators: this.#list(this.#number),
      fields: this.#list(this.#field),
    };
  }

  #field(): FieldFact {
    return {
      name: this.#string(),
      line: this.#number(),
      column: this.#number(),
      origin: this.#string(),
      setOnInstance: this.#flag(),
      traits: this.#number(),
      type: this.#number(),
      initial: this.#number(),
      value: this.#number(),
      hash: this.#number(),
    };
  }

  #function(): FunctionFact {
    return {
      name: this.#string(),
      prefix: this.#string(),
      line: this.#number(),
      column: this.#number(),
      endLine: this.#number(),
      codeLines: this.#number(),
      owner: this.#number(),
      parent: this.#number(),
      kind: this.#string(),
      returnType: this.#number(),
      result: this.#number(),
      complexity: this.#number(),
      traits: this.#number(),
      shape: this.#string(),
      hash: this.#number(),
      decorators: this.#list(this.#number),
      parameters: this.#list(this.#parameter),
      knot: this.#flag() ? this.#knot() : null,
    };
  }

  #parameter(): ParameterFact {
    return { name: this.#string(), kind: this.#string(), type: this.#number(), fallback: this.#string() };
  }

  #knot(): Knot {
    return { kind: this.#string(), line: this.#number(), endLine: this.#number(), decisions: this.#number() };
  }
}
