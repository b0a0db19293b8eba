import { type Declarations, keyword, lastName } from "../../../model/declarations.ts";
import type { Field } from "../../../model/types.ts";
import { categoryOfAnnotation } from "./annotations.ts";
import { readDjangoField } from "./django.ts";
import { readSqlAlchemyField } from "./sqlalchemy.ts";

/** Gives a field the same shape whichever framework declares it. */
export function readField(field: Field, declarations: Declarations): void {
  const { annotation, owner } = field;
  if (field.origin === "body" && owner.kind === "entity") {
    const stored = (owner.framework === "django" ? readDjangoField : readSqlAlchemyField)(
      field,
      declarations,
    );
    if (stored) return void Object.assign(field, stored);
  }
  const call = owner.kind === "record" && declarations.isCall(field)
    ? declarations.initial(field)
    : undefined;
  const declared = annotation ?? declarations.assignedType(field);
  field.role = roleOf(field, call && /^attrs?\./.test(call.name));
  field.type = annotation?.text ?? declared?.class?.name ?? declared?.collection ??
    lastName(declared?.library ?? "");
  field.category = categoryOfAnnotation(declared);
  field.hasChoices = annotation !== undefined && (/\bLiteral\[|\bpattern=/.test(annotation.text) ||
    annotation.class?.kind === "enum" ||
    (call !== undefined && (keyword(call, "pattern") ?? keyword(call, "regex")) !== undefined));
}

function roleOf(
  { name, visibility, annotation, origin, owner, setOnInstance }: Field,
  isAttribute = false,
): Field["role"] {
  if (visibility === "special" || owner.kind === "enum") return "constant";
  if (origin !== "body" || setOnInstance || isAttribute) return "instance";
  if (/^(?:\w+\.)?ClassVar\b/.test(annotation?.text ?? "") || name === "model_config") return "setting";
  if (annotation && owner.kind === "record") return "instance";
  if (/^_*[A-Z][A-Z\d_]*$/.test(name) || /^(?:\w+\.)?Final\b/.test(annotation?.text ?? "")) return "constant";
  return annotation && !owner.hasUnknownBase ? "instance" : "setting";
}
