import { type Declarations, keyword, lastName } from "../../../model/declarations.ts";
import type { Field } from "../../../model/types.ts";
import type { FieldReading } from "../../language.ts";
import { categoryOfAnnotation } from "./annotations.ts";
import { readDjangoField } from "./django.ts";
import { readSqlAlchemyField } from "./sqlalchemy.ts";

/** Gives a field the same shape whichever framework declares it. */
export function readField(field: Field, declarations: Declarations): FieldReading {
  const { annotation, owner } = field;
  if (field.origin === "body" && owner.kind === "entity") {
    const stored = (owner.framework === "django" ? readDjangoField : readSqlAlchemyField)(
      field,
      declarations,
    );
    if (stored) return stored;
  }
  const value = owner.kind === "record" ? declarations.initial(field) : undefined;
  const declared = annotation ?? declarations.assignedType(field);
  return {
    role: roleOf(field, value?.isCall && /^attrs?\./.test(value.name)),
    type: annotation?.text ??
      lastName(declared?.class?.name ?? declared?.collection ?? declared?.library ?? ""),
    category: categoryOfAnnotation(declared),
    relation: undefined,
    hasChoices: /\bLiteral\[|\bpattern=/.test(annotation?.text ?? "") || annotation?.class?.kind === "enum" ||
      (value !== undefined && (keyword(value, "pattern") ?? keyword(value, "regex")) !== undefined),
    stored: false,
  };
}

function roleOf(
  { name, annotation, origin, owner, setOnInstance }: Field,
  isAttribute = false,
): Field["role"] {
  if (/^__\w+__$/.test(name) || owner.kind === "enum") return "constant";
  if (origin !== "body" || setOnInstance || isAttribute) return "instance";
  if (/^(?:\w+\.)?ClassVar\b/.test(annotation?.text ?? "") || name === "model_config") return "setting";
  if (annotation && owner.kind === "record") return "instance";
  if (/^_*[A-Z][A-Z\d_]*$/.test(name) || /^(?:\w+\.)?Final\b/.test(annotation?.text ?? "")) return "constant";
  return annotation && !owner.hasUnknownBase ? "instance" : "setting";
}
