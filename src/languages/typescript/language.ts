import type { Category, Class, Field, Role, Visibility } from "../../model/types.ts";
import type { CollectionResult, Language } from "../language.ts";
import { TypeScriptResolver } from "./resolve/resolver.ts";

const ROLES: [Role, RegExp][] = [
  ["declaration", /\.d\.(?:\w+\.)?[cm]?ts$/],
  [
    "test",
    /(?:^|\/)(?:tests?|specs?|e2e|dtslint|__(?:tests|mocks|fixtures)__)\/|[._-](?:test|spec|stories|test-d)\.\w+$/,
  ],
  ["migration", /(?:^|\/)migrations\/\d[^/]*$/],
  ["generated", /[.-](?:min|bundle|gen|generated)\.\w+$|(?:^|\/)(?:(?:[^/]*\.)?dist|_*generated_*)\//],
  // A build names its output after its content.
  ["generated", /\.(?=[a-f]*\d)[\da-f]{8,}\.(?:chunk\.)?[cm]?js$/],
  ["vendored", /(?:^|\/)(?:_?vendor|vendored|third[_-]party|\.yarn)\//],
];

const GLOBALS = new Set(
  ("AbortController Array ArrayBuffer Atomics BigInt Blob Boolean Buffer DataView Date Deno Error Event EventTarget " +
    "Function HTMLElement Headers Intl JSON Map Math Number Object Promise Proxy RangeError Reflect RegExp Request " +
    "Response Set String Symbol SyntaxError TextDecoder TextEncoder TypeError URL URLSearchParams Uint8Array WeakMap " +
    "WeakSet console crypto document fetch globalThis localStorage module navigator performance process window")
    .split(" "),
);

const CATEGORIES = new Map<string | undefined, Category>([
  ["globalThis.String", "string"],
  ["globalThis.Boolean", "boolean"],
  ["globalThis.Number", "float"],
  ["globalThis.Date", "time"],
]);

const RESULTS = new Map<string, CollectionResult>([
  ...["get", "at", "pop", "shift", "find", "findLast"].map((name) => [name, "element"] as const),
  ...["filter", "slice", "concat", "sort", "toSorted", "reverse", "toReversed"].map((name) =>
    [name, "same"] as const
  ),
  ["values", "elements"],
]);

const isTyped = (path: string): boolean => /\.[cm]?tsx?$/.test(path);

function visibility(name: string): Visibility {
  // The language and its runtime call these.
  if (/^(?:\[|(?:toString|toJSON|valueOf)$)/.test(name)) return "special";
  // The discriminant of a tagged union is underscored to keep out of the way of data.
  if (/^_+(?:tag|op|id|type|typename|kind|brand)$/.test(name)) return "shared";
  return name[0] === "#" || name[0] === "_" ? "private" : "public";
}

function fieldRole({ setOnInstance, name }: Field): Field["role"] {
  if (setOnInstance) return "instance";
  return /^[A-Z][A-Z\d_]*$/.test(name) ? "constant" : "setting";
}

/** The language has no keyword for a record, so it is a class of read-only fields that does no work. */
function isRecord({ fields, methods, ancestors, hasUnknownBase }: Class): boolean {
  return fields.length > 0 && fields.every((field) => field.readonly) && !hasUnknownBase &&
    ancestors.every(({ kind }) => kind === "interface" || kind === "record") &&
    methods.every(({ kind, visibility, shape }) =>
      kind === "constructor" || visibility === "special" ||
      shape !== "logic" && !/^(?:stub|unimplemented)$/.test(shape)
    );
}

function categoryOf(type: Field["annotation"]): Category {
  if (type?.collection) return type.collection === "dict" ? "mapping" : "list";
  if (type?.class) return "object";
  return CATEGORIES.get(type?.library) ?? "unknown";
}

/** The conventions of TypeScript and JavaScript. */
export const typescript: Language = {
  nameOf: (path) => isTyped(path) ? "typescript" : "javascript",
  roleOf: (path) => ROLES.find(([, pattern]) => pattern.test(path))?.[0] ?? "source",
  createResolver: (layout) => new TypeScriptResolver(layout),
  builtin: (name) => GLOBALS.has(name) ? `globalThis.${name}` : undefined,
  literalTypes: ["globalThis.String", "globalThis.Number", "globalThis.Number", "globalThis.Boolean"],
  isMarkerBase: (name) => name === "globalThis.Object",
  checksWords: isTyped,
  visibility,
  collectionResult: (_sort, method) => RESULTS.get(method),
  isQuery: () => false,
  readClass(cls) {
    const isError = cls.bases.some(({ kind }) => kind === "exception") ||
      (cls.hasUnknownBase &&
        [cls.name, ...cls.libraryBases].some((name) => /(?:Error|Exception)$/.test(name)));
    if (cls.kind !== "plain") return;
    if (isError) cls.kind = "exception";
    else if (isRecord(cls)) Object.assign(cls, { kind: "record", frozen: true });
  },
  readField(field, declarations) {
    const declared = field.annotation ?? declarations.assignedType(field);
    field.role = fieldRole(field);
    field.type = field.annotation?.text ?? declared?.class?.name ?? "";
    field.category = categoryOf(declared);
    field.hasChoices = /["']/.test(field.type);
    if (field.setOnInstance && declarations.isCall(field)) field.builds = declarations.initial(field).class;
  },
};
