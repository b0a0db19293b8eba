import type { Category, TypeRef } from "../../../model/types.ts";

const CATEGORIES = new Map<string, Category>([
  ["builtins.str", "string"],
  ["builtins.bool", "boolean"],
  ["builtins.int", "integer"],
  ["builtins.float", "float"],
  ["decimal.Decimal", "decimal"],
  ["datetime.datetime", "time"],
  ["datetime.date", "time"],
  ["pydantic.StrictStr", "string"],
  ["pydantic.StrictBool", "boolean"],
  ["pydantic.StrictInt", "integer"],
]);

/** The category of what an annotation declares, or of what a value turns out to be. */
export function categoryOfAnnotation(type: TypeRef | undefined): Category {
  if (type?.collection) return type.collection === "dict" ? "mapping" : "list";
  if (type?.class) return "object";
  return type?.library ? CATEGORIES.get(type.library) ?? "other" : "unknown";
}
