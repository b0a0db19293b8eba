import { type Declarations, type Declared, keyword, lastName } from "../../../model/declarations.ts";
import type { Field, TypeRef } from "../../../model/types.ts";
import type { FieldReading } from "../../language.ts";
import { categoryOfAnnotation } from "./annotations.ts";
import { readDjangoField } from "./django.ts";
import { readSqlAlchemyField } from "./sqlalchemy.ts";

/** Gives a field the same shape whichever framework declares it. */
export function readField(field: Field, declarations: Declarations): void {
  const { annotation, owner } = field;
  const stored = readStored(field, declarations);
  if (stored) return void Object.assign(field, stored);
  const call = owner.kind === "record" && declarations.isCall(field)
    ? declarations.initial(field)
    : undefined;
  const declared = annotation ?? declarations.assignedType(field);
  field.role = roleOf(field, call && /^attrs?\./.test(call.name));
  field.type = annotation?.text ?? typeName(declared);
  field.category = categoryOfAnnotation(declared);
  field.hasChoices = annotation !== undefined && hasChoices(annotation, call);
}

function readStored(field: Field, declarations: Declarations): FieldReading | undefined {
  const { origin, owner: { kind, framework } } = field;
  if (origin !== "body" || kind !== "entity") return undefined;
  return (framework === "django" ? readDjangoField : readSqlAlchemyField)(field, declarations);
}

function typeName(declared: TypeRef | undefined): string {
  return declared?.class?.name ?? declared?.collection ?? lastName(declared?.library ?? "");
}

function hasChoices(annotation: TypeRef, call: Declared | undefined): boolean {
  return /\bLiteral\[|\bpattern=/.test(annotation.text) || annotation.class?.kind === "enum" ||
    (call !== undefined && (keyword(call, "pattern") ?? keyword(call, "regex")) !== undefined);
}

function roleOf(field: Field, isAttribute = false): Field["role"] {
  const { visibility, origin, owner, setOnInstance } = field;
  if (visibility === "special" || owner.kind === "enum") return "constant";
  return origin !== "body" || setOnInstance || isAttribute ? "instance" : roleInBody(field);
}

/** The role of a name that only the class body gives. */
function roleInBody({ name, annotation, owner }: Field): Field["role"] {
  const text = annotation?.text ?? "";
  if (/^(?:\w+\.)?ClassVar\b/.test(text) || name === "model_config") return "setting";
  if (annotation && owner.kind === "record") return "instance";
  if (/^_*[A-Z][A-Z\d_]*$/.test(name) || /^(?:\w+\.)?Final\b/.test(text)) return "constant";
  return annotation && !owner.hasUnknownBase ? "instance" : "setting";
}
