import type { Role, Visibility } from "../../model/types.ts";
import type { CollectionResult, Language } from "../language.ts";
import { readClass } from "./frameworks/classes.ts";
import { readField } from "./frameworks/fields.ts";
import { PythonResolver } from "./resolver.ts";
import { BUILTINS } from "./standard_names.ts";

const ROLES: [Role, RegExp][] = [
  ["declaration", /\.pyi$/],
  [
    "test",
    /(?:^|\/)(?:(?:unit_?|integration_|e2e_)?tests?\/|testing\/|(?:test_[^/]*|[^/]*_tests?|tests|conftest)\.py$)/,
  ],
  ["migration", /(?:^|\/)(?:migrations\/\d[^/]*|(?:alembic|_?migrations?)[^/]*\/versions\/.*)$/],
  ["generated", /_pb2(?:_grpc)?\.py$/],
  ["vendored", /(?:^|\/)_?(?:vendor|vendored|third_party)\//],
];

/** Underscored so as not to clash with fields, and documented for everyone's use. */
const PUBLIC_BY_CONVENTION = new Set(
  "_meta _default_manager _base_manager _state _asdict _replace _fields _field_defaults _make _mapping _tuple"
    .split(" "),
);

const results = (result: CollectionResult, names: string) =>
  names.split(" ").map((name) => [name, result] as const);

const QUERY_RESULTS = new Map([
  ...results(
    "same",
    "all filter filter_by exclude order_by distinct annotate select_related prefetch_related",
  ),
  ...results("same", "only defer using select_for_update none reverse iterator options join limit offset"),
  ...results("element", "get aget first last latest earliest create acreate one one_or_none"),
]);

const CONTAINER_RESULTS = new Map([
  ...results("element", "get pop popleft setdefault"),
  ...results("elements", "values"),
  ...results("same", "copy"),
]);

function visibility(name: string): Visibility {
  if (name[0] !== "_") return "public";
  // Dunders belong to the language; `_sunder_` names to enums and notebooks.
  if (name.endsWith("_")) return "special";
  return PUBLIC_BY_CONVENTION.has(name) ? "shared" : "private";
}

/** Python's conventions. */
export const python: Language = {
  nameOf: () => "python",
  roleOf: (path) => ROLES.find(([, pattern]) => pattern.test(path))?.[0] ?? "source",
  createResolver: (layout) => new PythonResolver(layout),
  builtin: (name) => BUILTINS.has(name) ? `builtins.${name}` : undefined,
  literalTypes: ["builtins.str", "builtins.int", "builtins.float", "builtins.bool"],
  isMarkerBase: (name) =>
    /^(?:builtins\.object|abc\.ABC|typing(?:_extensions)?\.(?:Generic|Protocol))$/.test(name),
  checksWords: () => false,
  visibility,
  collectionResult: (sort, method) => (sort === "query" ? QUERY_RESULTS : CONTAINER_RESULTS).get(method),
  isQuery: (owner, member) =>
    owner.framework === "django"
      ? member === "objects" || member === "_default_manager"
      : owner.framework === "sqlalchemy" && member === "query",
  readClass,
  readField,
};
