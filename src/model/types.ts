/** The model that rules read: one linked view of the whole project, whatever its languages. */
import type { LiteralKind } from "../facts/expressions.ts";
import type { BodyShape, Extent, FieldOrigin, FunctionKind, ImportKind } from "../facts/facts.ts";
import type { Knot, ParameterKind, SuppressionFact } from "../facts/facts.ts";

/** A place in the project. */
export interface Site {
  /** The file. */
  module: Module;
  /** The line, from 1. */
  line: number;
  /** The column, from 1. */
  column: number;
}

/** What a file is for. Design rules look only at `source`. */
export type Role = "source" | "test" | "migration" | "generated" | "vendored" | "declaration";

/**
 * Who may use a member. `special` names are the language's own hooks, such as `__eq__`. `shared` ones look private,
 * but by convention are for anyone, such as `_meta`; or they are only documented as internal.
 */
export type Visibility = "public" | "private" | "special" | "shared";

/** A folder of modules. */
export interface Package {
  /** Its path from the root; empty for the root. */
  path: string;
  /** Its name in the language, or else its path. */
  name: string;
  /** The folder above. */
  parent: Package | undefined;
  /** How many folders are above. */
  depth: number;
  /** The folders inside. */
  children: Package[];
  /** The modules directly inside. */
  modules: Module[];
}

/** A source file. */
export interface Module {
  /** Its position in `Model.modules`. */
  id: number;
  /** Its path from the root, with `/`. */
  path: string;
  /** The name by which it is imported. */
  name: string;
  /** Its language, such as `python`. */
  language: string;
  /** What it is for. */
  role: Role;
  /** Whether design rules look at it. Bodies, and the signatures of tests, are linked only where they do. */
  judged: boolean;
  /** Its folder. */
  package: Package;
  /** Physical lines. */
  lines: number;
  /** Lines that are not blank, comment or docstring. */
  codeLines: number;
  /** Its imports: one for each statement and target. */
  imports: Import[];
  /** Its classes, nested ones too. */
  classes: Class[];
  /** Its functions and methods, nested ones and overloads too. */
  functions: Routine[];
  /** The private members that its code outside functions uses. */
  accesses: Access[];
  /** The literals that its functions compare or compute with. */
  literals: Literal[];
  /** Its ignore comments. */
  suppressions: SuppressionFact[];
}

/** A dependency of one module, by one statement, on another or on a library. */
export interface Import extends Site {
  /** The module imported, if it is in the project. */
  to: Module | undefined;
  /** Otherwise the name of the library module. */
  library: string | undefined;
  /** When it runs. */
  kind: ImportKind;
  /** The names that it takes; none when it takes the module itself. */
  names: string[];
}

/** The library or convention that gives a class its fields. */
export type Framework =
  | "django"
  | "sqlalchemy"
  | "pydantic"
  | "dataclass"
  | "attrs"
  | "named-tuple"
  | "typed-dict"
  | "enum"
  | "protocol"
  | "plain";

/** What a class is, across frameworks: an `entity` is stored by an ORM, a `record` is a declared set of values. */
export type ClassKind = "entity" | "record" | "enum" | "interface" | "exception" | "plain";

/** A class. */
export interface Class extends Site, Extent {
  /** Its own name. */
  name: string;
  /** Its name within the module: `Outer.Inner`. */
  symbol: string;
  /** That name after the module's. */
  qualifiedName: string;
  /** The class whose body holds it. */
  outer: Class | undefined;
  /** Whether it is defined inside a function. */
  local: boolean;
  /** Whether it is an interface whose name a value has too. */
  hasCompanion: boolean;
  /** Whether it has a docstring. */
  documented: boolean;
  /** How many statements its body has, besides docstrings and placeholders. */
  statements: number;
  /** Whether a base has type arguments, or the class line has keywords. */
  parameterized: boolean;
  /** The full names of its decorators; empty for one that is not known. */
  decorators: string[];
  /** The full name of its metaclass, or empty. */
  metaclass: string;
  /** How many bases it lists. */
  baseCount: number;
  /** Those of its bases that are in the project. */
  bases: Class[];
  /** The full names of those that are in libraries. */
  libraryBases: string[];
  /** Its project ancestors, in the order in which members are looked up. */
  ancestors: Class[];
  /** The library bases of it and of its ancestors. */
  libraryAncestors: string[];
  /** Whether it may inherit members that the model cannot see. */
  hasUnknownBase: boolean;
  /** The classes that list it as a base. */
  subclasses: Class[];
  /** Its own methods. Overloads, and a property's getter and setter, are one. */
  methods: Routine[];
  /** The fields that it declares or sets. */
  fields: Field[];
  /** Those methods and fields by name. */
  members: Map<string, Member>;
  /** The classes in its body. */
  nested: Class[];
  /** The first place where judged code constructs it by name. */
  constructedAt: Site | undefined;
  /** The framework that gives it its fields. */
  framework: Framework;
  /** What it is, across frameworks. */
  kind: ClassKind;
  /** Whether it is declared abstract. */
  abstract: boolean;
  /** Whether its framework forbids changes to it. */
  frozen: boolean;
  /** Whether its framework compares it field by field. */
  comparesByValue: boolean;
}

/** What sort of value a field holds. `other` is a known type that is none of these. */
export type Category =
  | "string"
  | "boolean"
  | "integer"
  | "float"
  | "decimal"
  | "time"
  | "list"
  | "mapping"
  | "object"
  | "other"
  | "unknown";

/** A link from one stored model to another. */
export interface Relation {
  /** Its cardinality; `key` is a bare foreign-key column. */
  kind: "one-to-one" | "many-to-one" | "one-to-many" | "many-to-many" | "key";
  /** The model at the other end, if it is in the project. */
  target: Class | undefined;
  /** That model's name, or its table's. */
  targetName: string;
  /** Whether a model of its own holds each link. */
  through: boolean;
}

/** A field, in the same shape for every framework. */
export interface Field extends Site {
  /** Tells it from a `Routine`. */
  kind: "field";
  /** Its name. */
  name: string;
  /** `Class.field`. */
  symbol: string;
  /** The class that declares or sets it. */
  owner: Class;
  /** Who may use it. */
  visibility: Visibility;
  /** Whether it is declared never to change. */
  readonly: boolean;
  /** Where it first appears. */
  origin: FieldOrigin;
  /** Whether a method of the class assigns it. */
  setOnInstance: boolean;
  /** Whether an ancestor has it too. */
  inherited: boolean;
  /** Whether it is state of each object, a `setting` of the class, or a `constant`. */
  role: "instance" | "setting" | "constant";
  /** Its annotation. */
  annotation: TypeRef | undefined;
  /** Its declared type as written, or the type of what it is set to; empty when unknown. */
  type: string;
  /** What sort of value it holds. */
  category: Category;
  /** The project class of what it holds. */
  holds: Class | undefined;
  /** The project class that its declaration constructs anew for each object. */
  builds: Class | undefined;
  /** The link that it makes to another model. */
  relation: Relation | undefined;
  /** Whether its values are limited to a declared set. */
  hasChoices: boolean;
  /** Whether an ORM stores it. */
  stored: boolean;
  /** Where functions assign it or change it in place. */
  writes: Access[];
  /** For a string, where functions decode it. */
  decodings: Access[];
  /** A hash of its declaration in the class body, or 0. */
  hash: number;
}

/** A type, with `Optional` and like wrappers taken off. */
export interface TypeRef {
  /** The annotation as written. */
  text: string;
  /** The project class of the value, or of its elements. */
  class: Class | undefined;
  /** The full name of the library type of the value, or of its elements. */
  library: string | undefined;
  /** `list`, `set`, `tuple` or `dict`, for a collection. */
  collection: string | undefined;
  /** Every project class that the annotation names. */
  mentions: Class[];
}

/** A parameter. */
export interface Parameter {
  /** Its name. */
  name: string;
  /** How its argument can be given. */
  kind: ParameterKind;
  /** Its annotation. */
  type: TypeRef | undefined;
  /** The start of its default as written; empty when it has none. */
  fallback: string;
}

/** A function or method. */
export interface Routine extends Site, Extent {
  /** How it is bound. */
  kind: FunctionKind;
  /** Its own name. */
  name: string;
  /** Its name within the module: `Class.method`. */
  symbol: string;
  /** The class that it is a method of. */
  owner: Class | undefined;
  /** The function whose body holds it. */
  parent: Routine | undefined;
  /** The definition that stands for it: itself, unless it is an overload or a setter. */
  main: Routine;
  /** Who may use it. */
  visibility: Visibility;
  /** Its parameters, without the one that receives the object. */
  parameters: Parameter[];
  /** Its return annotation. */
  returns: TypeRef | undefined;
  /** The full names of its decorators; empty for one that is not known. */
  decorators: string[];
  /** The member of a project ancestor that it replaces. */
  overrides: Member | undefined;
  /** Whether a subclass replaces it. */
  overridden: boolean;
  /** McCabe complexity. */
  complexity: number;
  /** The block that would best be extracted to lower it. */
  knot: Knot | null;
  /** `Trait` bits. */
  traits: number;
  /** What its body amounts to. */
  shape: BodyShape;
  /** For a method, a hash of its body that ignores layout; else 0. */
  hash: number;
  /** The members that it uses, with those of its closures and of the definitions that it stands for. */
  accesses: Access[];
  /** The project classes and plain functions that it calls, likewise. Calls of methods are accesses. */
  calls: Call[];
}

/** A method or a field. */
export type Member = Routine | Field;

/**
 * What a member is taken from: the method's own object or class (`self`), that object's `parent`, another
 * project `class` or `instance`, a project `module`, or something `unknown`.
 */
export type Receiver = "self" | "parent" | "class" | "instance" | "module" | "unknown";

/** One use of a member: the `b` of `a.b`. Members of what is known to come from a library are left out. */
export interface Access extends Readonly<Site> {
  /** The member's name. */
  name: string;
  /** `Use` bits: what is done with it. */
  uses: number;
  /** The method or outermost function that it stands in. */
  user: Routine | undefined;
  /** What it is taken from. */
  receiver: Receiver;
  /** The receiver's class. For an unknown receiver, the one class that defines this private name. */
  owner: Class | undefined;
  /** The member, if the model can see it. */
  member: Member | undefined;
  /** The hop before it in a chain such as `a.b().c`. */
  via: Access | undefined;
  /** The variable that the chain starts from, or empty. */
  readonly root: string;
  /** What that variable is. */
  readonly rootKind: "self" | "parameter" | "variable" | "global" | "other";
  /** When it is written: the name of the variable or member assigned to it, or empty. */
  readonly source: string;
  /** What decodes it: a library function that it is passed to (`json.loads`), or its own method (`split(,)`). */
  decoder: string;
}

/** A call of a project function, or a construction of a project class. */
export interface Call extends Site {
  /** `Use` bits: what is done with the result. */
  uses: number;
  /** The method or outermost function that it stands in. */
  user: Routine | undefined;
  /** The function called. */
  routine: Routine | undefined;
  /** The class constructed. */
  creates: Class | undefined;
  /** The caller's field that the new object is kept in, or empty. */
  keptIn: string;
  /** The methods that the caller goes on to call on the new object. */
  invoked: string[];
}

/** A literal in a comparison or in arithmetic. */
export interface Literal extends Site {
  /** Its type. */
  kind: LiteralKind;
  /** Its text; a string's without quotes. */
  text: string;
  /** `Use` bits. */
  uses: number;
  /** The method or outermost function that it stands in. */
  user: Routine | undefined;
  /** The name of the variable, member or function on the other side, or empty. */
  operand: string;
  /** That operand, if it is a member. */
  access: Access | undefined;
}

/** The 180 days before `HEAD`, without merges and commits of over 30 files. */
export interface History {
  /** The modules that each commit changed. */
  commits: Module[][];
  /** How many of those commits changed each module. */
  churn: Map<Module, number>;
}
