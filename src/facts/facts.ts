/**
 * What is known of one file: a pure function of its bytes and language, so it can be cached by content.
 *
 * Declarations are records. Everything that has a value is a row of the expression table
 * (`expressions.ts`), and records refer to rows by number.
 */

/** A row of the expression table, or `NONE`. */
export type Row = number;

/** Stands for a missing row or index. */
export const NONE = -1;

/** The binding of a module that is one value, rather than a set of names. */
export const WHOLE_MODULE = "=";

/** Shared by the many lists that stay empty. Never added to. */
export const EMPTY: never[] = [];

/** A list with an item added, where the list may be `EMPTY`. */
export function added<Item>(list: Item[], item: Item): Item[] {
  if (list === EMPTY) return [item];
  list.push(item);
  return list;
}

/** When an import runs: on loading the module, later, or never (it is there for the type checker). */
export type ImportKind = "load" | "deferred" | "type";

/** The facts of one file. */
export interface FileFacts {
  /** Physical lines. */
  lines: number;
  /** Lines that are not blank, comment or docstring. */
  codeLines: number;
  /** Whether the file's header says that a tool wrote it. */
  generated: boolean;
  /** One entry for each imported name. */
  imports: ImportFact[];
  /** Every class, outer ones first. */
  classes: ClassFact[];
  /** Every named function and method, outer ones first. */
  functions: FunctionFact[];
  /** The top-level names as pairs: an index into `strings`, then the row that it is bound to. */
  bindings: number[];
  /** The names that a star import takes, when the file lists them. */
  exports: string[] | null;
  /** The ignore comments. */
  suppressions: SuppressionFact[];
  /** The strings of the expression table, each once. Decoded facts have those of their records after them. */
  strings: string[];
  /** The expression table. */
  expressions: Int32Array;
  /** What went wrong in reading a file that was analysed all the same. */
  flaws: Flaw[];
}

/** A place where a file could not be read as written. */
export interface Flaw {
  /** What could not be read. */
  kind: "syntax" | "encoding";
  /** The first line concerned. */
  line: number;
  /** The cause and the remedy. */
  message: string;
}

/** One imported name. */
export interface ImportFact {
  /** The module as written: `a.b`, `..a`. */
  specifier: string;
  /** The name taken from it, `*` for all, or empty when the module itself is imported. */
  member: string;
  /** Whether the statement binds only the first part of the specifier, as `import a.b` binds `a`. */
  bindsRoot: boolean;
  /** When it runs. */
  kind: ImportKind;
  /** Whether it is `type` only because a compiler may drop it, and so is `load` where the compiler does not. */
  erased: boolean;
  /** The statement's first line. */
  line: number;
  /** The statement's column. */
  column: number;
}

/** The extent of a class or function. */
export interface Extent {
  /** The line of its keyword. */
  line: number;
  /** The column of its keyword. */
  column: number;
  /** Its last line of code. */
  endLine: number;
  /** Its lines that are not blank, comment or docstring. */
  codeLines: number;
}

/** A class definition. */
export interface ClassFact extends Extent {
  /** Its own name. */
  name: string;
  /** The names of the classes and functions around it, each followed by a dot. */
  prefix: string;
  /** The class whose body holds it, or `NONE`. */
  owner: number;
  /** Whether it is defined inside a function. */
  local: boolean;
  /** What its keyword declares it to be. */
  form: "class" | "abstract" | "interface" | "enum";
  /** Whether it is an interface whose name a value has too. */
  hasCompanion: boolean;
  /** Its bases; `NONE` for one that is computed. */
  bases: Row[];
  /** Whether a base has type arguments, or the class line has keywords. */
  parameterized: boolean;
  /** Its metaclass, or `NONE`. */
  metaclass: Row;
  /** Its decorators. */
  decorators: Row[];
  /** Names assigned in its body or on its instances, each once. */
  fields: FieldFact[];
  /** Whether it has a docstring. */
  documented: boolean;
  /** How many statements its body has, not counting docstrings and placeholders. */
  statements: number;
}

/** Where a field first appears: in the class body, in a constructor, or in another method. */
export type FieldOrigin = "body" | "constructor" | "method";

/** A field of a class. */
export interface FieldFact {
  /** Its name. */
  name: string;
  /** The line where it is declared or first set. */
  line: number;
  /** The column there. */
  column: number;
  /** What kind of place that is. */
  origin: FieldOrigin;
  /** Whether a method of the class assigns it. */
  setOnInstance: boolean;
  /** The `Trait` bits that its keywords give it: `Private`, `Public`, `Internal` and `Readonly`. */
  traits: number;
  /** Its annotation, or `NONE`. */
  type: Row;
  /** What the class body assigns to it, or `NONE`. */
  initial: Row;
  /** Whatever the class assigns to it anywhere, or `NONE`. */
  value: Row;
  /** A hash of its declaration in the class body, or 0. */
  hash: number;
}

/** How a function is bound. */
export type FunctionKind = "function" | "method" | "constructor" | "getter" | "setter" | "class" | "static";

/**
 * What a body amounts to: nothing (`stub`), raising "not implemented" (`unimplemented`), raising something
 * else (`raises`), returning a literal (`constant`), returning a field (`reads-field`), setting one from its
 * parameter (`writes-field`), setting several (`copies-parameters`), passing its parameters to the same method
 * of its parent (`forwards`), or anything else (`logic`).
 */
export type BodyShape =
  | "stub"
  | "unimplemented"
  | "raises"
  | "constant"
  | "reads-field"
  | "writes-field"
  | "copies-parameters"
  | "forwards"
  | "logic";

/** Bits of a function's or a field's `traits`. */
export enum Trait {
  /** Declared abstract. */
  Abstract = 1,
  /** One signature of an overloaded function. */
  Overload = 2,
  /** Marked as overriding. */
  Override = 4,
  /** Asynchronous. */
  Async = 8,
  /** Yields. */
  Generator = 16,
  /** Stores outside its own variables, or makes a call for its effect alone. */
  HasEffects = 32,
  /** Some `return` gives what is plainly a boolean. */
  ReturnsBoolean = 64,
  /** Some `return` gives anything else, or nothing. */
  ReturnsOther = 128,
  /** Returns false when its argument fails a type check. */
  RejectsOtherTypes = 256,
  /** Hands its own object to other code, or returns it. */
  SharesSelf = 512,
  /** Has a docstring. */
  Documented = 1024,
  /** Made non-public by a keyword, rather than by its name. */
  Private = 2048,
  /** Made public by a keyword, whatever its name. */
  Public = 4096,
  /** A field that is declared never to change. */
  Readonly = 8192,
  /** Documented as no part of the public interface, which nothing enforces. */
  Internal = 16384,
}

/** A block of a function that holds many of its decisions. A `dispatch` is a long chain of cases. */
export interface Knot {
  /** What sort of block it is. */
  kind: "loop" | "branch" | "dispatch" | "try block";
  /** Its first line. */
  line: number;
  /** Its last line. */
  endLine: number;
  /** How many decisions it holds. */
  decisions: number;
}

/** A function or method definition. */
export interface FunctionFact extends Extent {
  /** Its own name. */
  name: string;
  /** The names of the classes and functions around it, each followed by a dot. */
  prefix: string;
  /** The class that it is a method of, or `NONE`. */
  owner: number;
  /** The function whose body holds it, or `NONE`. */
  parent: number;
  /** How it is bound. */
  kind: FunctionKind;
  /** Its parameters, without the one that receives the object or class. */
  parameters: ParameterFact[];
  /** Its return annotation, or `NONE`. */
  returnType: Row;
  /** Whatever it returns, or `NONE`. */
  result: Row;
  /** Its decorators. */
  decorators: Row[];
  /** McCabe complexity, without that of the functions inside it. */
  complexity: number;
  /** The block that would best be extracted to lower it. */
  knot: Knot | null;
  /** `Trait` bits. */
  traits: number;
  /** What its body amounts to. */
  shape: BodyShape;
  /** For a method, a hash of its body that ignores layout, comments and docstring; else 0. */
  hash: number;
}

/** How an argument can be given: by position alone, either way, by name alone, or collected. */
export type ParameterKind = "positional" | "either" | "keyword" | "rest" | "keywords";

/** A parameter. */
export interface ParameterFact {
  /** Its name. */
  name: string;
  /** How its argument can be given. */
  kind: ParameterKind;
  /** Its annotation, or `NONE`. */
  type: Row;
  /** The start of its default as written, or empty when it has none. */
  fallback: string;
}

/** An ignore comment. */
export interface SuppressionFact {
  /** The comment's line. */
  line: number;
  /** The comment's column. */
  column: number;
  /** Whether it covers the whole file. */
  wholeFile: boolean;
  /** The names in its brackets. */
  rules: string[];
}
