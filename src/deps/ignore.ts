import defer * as library from "npm:ignore@7.0.18";

export type Ignore = library.Ignore;

/** An empty set of rules. The package runs only from the first call. */
export function ignore(options: library.Options): Ignore {
  return library.default(options);
}
