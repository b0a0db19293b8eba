import {
  type Declarations,
  type Declared,
  keyword,
  lastName,
  positional,
} from "../../../model/declarations.ts";
import type { Category, Field, Relation } from "../../../model/types.ts";
import type { FieldReading } from "../../language.ts";
import { categoryOfAnnotation } from "./annotations.ts";

const CATEGORIES: [RegExp, Category][] = [
  [/^(?:String|Text|Unicode|UnicodeText|N?(?:VAR)?CHAR|(?:LONG|MEDIUM)?TEXT)$/, "string"],
  [/^bool(?:ean)?$/i, "boolean"],
  [/^(?:big|small|tiny)?int(?:eger)?$/i, "integer"],
  [/^(?:float|double|real)/i, "float"],
  [/^(?:numeric|decimal)$/i, "decimal"],
  [/^(?:date|datetime|timestamp)$/i, "time"],
  [/^(?:JSONB?|HSTORE)$/, "mapping"],
  [/^ARRAY$/, "list"],
];

const MAPPED = /^(?:\w+\.)*Mapped\[(.*)\]$/;

/** Whether a value declares a column. Unless `strict`, the name is enough, wherever it comes from. */
export function declaresColumn(value: Declared, { strict }: { strict: boolean }): boolean {
  return value.isCall && /^(?:Column|mapped_column)$/.test(lastName(value.name)) &&
    (!strict || /^(?:flask_)?sqlalchemy\./.test(value.name));
}

/** Whether a field is annotated `Mapped[...]`, which declares a column without any call. */
export function isMapped({ annotation, origin, module }: Field, { strict }: { strict: boolean }): boolean {
  return origin === "body" && annotation !== undefined && annotation.text.includes("Mapped[") &&
    MAPPED.test(annotation.text) &&
    (!strict || module.imports.some(({ library }) => library?.startsWith("sqlalchemy")));
}

/** Reads a field of a SQLAlchemy model, if it is a column or a relationship. */
export function readSqlAlchemyField(field: Field, declarations: Declarations): FieldReading | undefined {
  const value = declarations.initial(field);
  const mapped = MAPPED.exec(field.annotation?.text ?? "")?.[1];
  const reading = { role: "instance", relation: undefined, hasChoices: false, stored: true } as const;
  if (value.isCall && lastName(value.name) === "relationship") {
    const relation = relationOf(field, value, declarations);
    return { ...reading, type: mapped ?? "relationship", category: "object", relation };
  }
  if (!declaresColumn(value, { strict: false }) && mapped === undefined) return undefined;

  const parts = positional(value).filter((part) => part.text === undefined);
  const key = parts.find((part) => lastName(part.name) === "ForeignKey");
  const column = keyword(value, "type_") ??
    parts.find((part) =>
      !/^(?:ForeignKey|Identity|Sequence|Computed|CheckConstraint)$/.test(lastName(part.name))
    );
  const type = lastName(column?.name ?? "");
  const table = key && positional(key)[0]?.text?.split(".").at(-2);
  return {
    ...reading,
    type: type || (mapped ?? ""),
    category: column
      ? CATEGORIES.find(([pattern]) => pattern.test(type))?.[1] ?? "other"
      : categoryOfAnnotation(field.annotation),
    relation: key && { kind: "key", target: undefined, targetName: table ?? "", through: false },
    hasChoices: /enum/i.test(type) || field.annotation?.class?.kind === "enum" ||
      /\bLiteral\[/.test(mapped ?? ""),
  };
}

function relationOf(field: Field, value: Declared, declarations: Declarations): Relation {
  const [to] = positional(value);
  const target = field.annotation?.class ?? to?.class ?? declarations.classNamed(to?.text ?? "", field.owner);
  const hasKey = field.owner.members.has(`${field.name}_id`);
  const single = hasKey || (field.annotation !== undefined && !field.annotation.collection);
  const kind = keyword(value, "secondary")
    ? "many-to-many"
    : keyword(value, "uselist")?.text === "false"
    ? "one-to-one"
    : single
    ? "many-to-one"
    : "one-to-many";
  // A read-only many-to-many is the shortcut beside an association object.
  const through = keyword(value, "viewonly")?.text === "true";
  return { kind, target, targetName: target?.name ?? lastName(to?.text ?? to?.name ?? ""), through };
}
