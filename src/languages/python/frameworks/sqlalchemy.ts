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
  if (value.isCall && lastName(value.name) === "relationship") {
    const relation = relationOf(field, value, declarations);
    const type = mapped ?? "relationship";
    return { role: "instance", type, category: "object", relation, hasChoices: false, stored: true };
  }
  const isColumn = mapped !== undefined || declaresColumn(value, { strict: false });
  return isColumn ? readColumn(field, value, mapped ?? "") : undefined;
}

function readColumn({ annotation }: Field, value: Declared, mapped: string): FieldReading {
  const parts = positional(value).filter((part) => part.text === undefined);
  const column = keyword(value, "type_") ??
    parts.find((part) =>
      !/^(?:ForeignKey|Identity|Sequence|Computed|CheckConstraint)$/.test(lastName(part.name))
    );
  const type = lastName(column?.name ?? "");
  return {
    role: "instance",
    type: type || mapped,
    category: column
      ? CATEGORIES.find(([pattern]) => pattern.test(type))?.[1] ?? "other"
      : categoryOfAnnotation(annotation),
    relation: foreignKeyAmong(parts),
    hasChoices: /enum/i.test(type) || annotation?.class?.kind === "enum" || /\bLiteral\[/.test(mapped),
    stored: true,
  };
}

function foreignKeyAmong(parts: Declared[]): Relation | undefined {
  const key = parts.find((part) => lastName(part.name) === "ForeignKey");
  if (!key) return undefined;
  const table = positional(key)[0]?.text?.split(".").at(-2);
  return { kind: "key", target: undefined, targetName: table ?? "", through: false };
}

function relationOf(field: Field, value: Declared, declarations: Declarations): Relation {
  const [to] = positional(value);
  const target = field.annotation?.class ?? to?.class ?? declarations.classNamed(to?.text ?? "", field.owner);
  // A read-only many-to-many is the shortcut beside an association object.
  const through = keyword(value, "viewonly")?.text === "true";
  const targetName = target?.name ?? lastName(to?.text ?? to?.name ?? "");
  return { kind: cardinalityOf(field, value), target, targetName, through };
}

function cardinalityOf({ owner, name, annotation }: Field, value: Declared): Relation["kind"] {
  if (keyword(value, "secondary")) return "many-to-many";
  if (keyword(value, "uselist")?.text === "false") return "one-to-one";
  const single = owner.members.has(`${name}_id`) || (annotation !== undefined && !annotation.collection);
  return single ? "many-to-one" : "one-to-many";
}
