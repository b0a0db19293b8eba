/** What a language gives the rest of the engine. */
import type { FileFacts, ImportFact } from "../facts/facts.ts";
import type { Declarations } from "../model/declarations.ts";
import type { Class, Field, Framework, Role, Visibility } from "../model/types.ts";

/** Turns a file's text into its facts. */
export type Extract = (source: string) => FileFacts;

/** A module or package that an import can lead to. */
export interface Namespace {
  /** Its file; a package that is only a folder has none. */
  path: string | undefined;
  /** The module or package inside it with this name. */
  child(name: string): Namespace | undefined;
}

/** Where an import leads. */
export interface Resolution {
  /** The file that the import depends on, if it is in the project. */
  target?: string;
  /** What the import binds, or takes its member from, if that is in the project. */
  namespace?: Namespace;
  /** Otherwise the name of the library module, if it is one. */
  library?: string;
  /** Where there is a compiler: whether it keeps every import that is not marked as a type's. */
  verbatim?: boolean;
}

/** What a resolver may know of the project. Paths are relative to its root. */
export interface Layout {
  /** The name of the root folder. */
  rootName: string;
  /** The facts of the language's files, by path. */
  sources: Map<string, FileFacts>;
  /** The other files that any language asked for. */
  manifests: string[];
  /** The configured source roots, if any. */
  sourceRoots: string[] | undefined;
  /** A manifest's text, or `undefined` if it cannot be read. */
  read(path: string): string | undefined;
  /** Reports a manifest that cannot be understood. */
  complain(path: string, line: number, message: string): void;
}

/** Resolves the imports of one project. */
export interface Resolver {
  moduleName(path: string): string;
  /** What the language calls a folder, if it has a name for it. */
  packageName(folder: string): string | undefined;
  resolve(from: string, fact: ImportFact): Resolution;
}

/** What a framework makes of a field. */
export type FieldReading = Pick<Field, "role" | "type" | "category" | "relation" | "hasChoices" | "stored">;

/** What a collection's method returns: one element, a list of them, or a collection of the same sort. */
export type CollectionResult = "element" | "elements" | "same";

/** What discovery must know of a language. The rest is loaded only if the project has a file of it. */
export interface LanguageEntry {
  /** The extractor for each file extension. */
  dialects: Record<string, string>;
  /** Matches the names of the other files that matter to import resolution. */
  manifests: RegExp;
  load(): Promise<Language>;
}

/** A language, as the linker sees it. Its extractor is loaded apart, by the workers. */
export interface Language {
  /** What the language of a file is called in reports. */
  nameOf(path: string): string;
  roleOf(path: string): Role;
  createResolver(layout: Layout): Resolver;
  /** The library name of a global that the language provides, if it does. */
  builtin(name: string): string | undefined;
  /** The library names of the types of literals, by `LiteralKind`. */
  literalTypes: string[];
  /** Whether inheriting from this library class brings no members that matter. */
  isMarkerBase(name: string): boolean;
  /** Whether the compiler of a file checks a string against the words that its operand may be. */
  checksWords(path: string): boolean;
  visibility(name: string): Visibility;
  collectionResult(sort: string, method: string): CollectionResult | undefined;
  /** Whether a member that a model does not define is its framework's way to query it. */
  isQuery(owner: Class, member: string): boolean;
  /** Sets `framework`, `kind`, `abstract`, `frozen` and `comparesByValue` of a class whose ancestors are read. */
  readClass(cls: Class, declarations: Declarations, forced: Framework | undefined): void;
  /** Sets what `FieldReading` lists of a field whose class is read. */
  readField(field: Field, declarations: Declarations): void;
}
