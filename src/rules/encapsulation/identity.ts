import { Use } from "../../facts/expressions.ts";
import type { Access, Class, Field } from "../../model/types.ts";
import { wordsOf } from "../../text/words.ts";

/** The field that says which object this is: `id`, or `order_id` on an `Order`. */
export function identityOf(cls: Class): Field | undefined {
  const own = `${wordsOf(cls.name).join("_")}_id`;
  return [cls, ...cls.ancestors].flatMap(({ fields }) => fields).find(({ name }) =>
    name === own || /^_?(?:id|pk|uuid)$/.test(name)
  );
}

/** Where a class's own methods change a field once the object is built. */
export function laterChanges({ writes }: Field): Access[] {
  return writes.filter(({ user, receiver, uses }) =>
    receiver === "self" && uses & (Use.Written | Use.Mutated) && user && user.kind !== "constructor" &&
    user.kind !== "class" &&
    !/^__(?:hash|setstate|set_name|copy|deepcopy)__$/.test(user.name)
  );
}
