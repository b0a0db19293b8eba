import type { Class } from "../../model/types.ts";

/** The names of some classes. Namesakes are told apart by their modules. */
export function namesOf(classes: Class[]): string[] {
  return classes.map((cls) =>
    classes.some((other) => other !== cls && other.name === cls.name) ? cls.qualifiedName : cls.name
  );
}

/** `a Carrier`, `an Order`, `a User`. */
export function anInstanceOf({ name }: Class): string {
  return `${/^_*(?:[AEIO]|U[nmp](?!i))/.test(name) ? "an" : "a"} ${name}`;
}
