import {
  type Declarations,
  type Declared,
  keyword,
  lastName,
  positional,
} from "../../../model/declarations.ts";
import type { Category, Field, Relation } from "../../../model/types.ts";
import type { FieldReading } from "../../language.ts";

const RELATIONS: [RegExp, Relation["kind"]][] = [
  [/OneToOneField$/, "one-to-one"],
  [/ManyToManyField$/, "many-to-many"],
  [/(?<!Generic)ForeignKey$/, "many-to-one"],
];

const CATEGORIES: [RegExp, Category][] = [
  [/^(?:Char|Text)Field$/, "string"],
  [/BooleanField$/, "boolean"],
  [/(?:Integer|Auto)Field$/, "integer"],
  [/^FloatField$/, "float"],
  [/^DecimalField$/, "decimal"],
  [/^Date(?:Time)?Field$/, "time"],
  [/^(?:JSON|HStore)Field$/, "mapping"],
  [/^ArrayField$/, "list"],
];

/** Whether a value declares a model field. Unless `strict`, the name is enough, wherever it comes from. */
export function declaresDjangoField(value: Declared, { strict }: { strict: boolean }): boolean {
  if (!value.isCall) return false;
  const isFieldName = (name: string) => /(?:Field|ForeignKey)$/.test(name);
  return value.lineage.some((name) =>
    isFieldName(name) && (!strict || /^django\.(?:.*\.)?db\.models\./.test(name))
  );
}

/** Reads a field of a Django model, if it is one that the database stores. */
export function readDjangoField(field: Field, declarations: Declarations): FieldReading | undefined {
  const value = declarations.initial(field);
  if (!declaresDjangoField(value, { strict: false })) return undefined;
  const type = lastName(value.name);
  const relation = relationOf(field, value, declarations);
  return {
    role: "instance",
    type,
    // A subclass of a primitive field, such as `EmailField`, says more than its parent.
    category: relation ? "object" : CATEGORIES.find(([pattern]) => pattern.test(type))?.[1] ?? "other",
    relation,
    hasChoices: keyword(value, "choices") !== undefined,
    stored: true,
  };
}

function relationOf({ owner }: Field, value: Declared, declarations: Declarations): Relation | undefined {
  const kind = RELATIONS.find(([pattern]) => value.lineage.some((name) => pattern.test(name)))?.[1];
  if (!kind) return undefined;
  const to = keyword(value, "to") ?? positional(value)[0];
  const written = to?.text ?? to?.name ?? "";
  const target = written === "self" ? owner : to?.class ?? declarations.classNamed(written, owner);
  const through = keyword(value, "through") !== undefined;
  return { kind, target, targetName: target?.name ?? lastName(written), through };
}
