// @ts-types="npm:@types/picomatch@4.0.3"
import defer * as library from "npm:picomatch@4.0.7";

type Options = Parameters<typeof library.default>[1];

/** Tests a path against globs. The package runs only from the first call. */
export function picomatch(globs: string | string[], options?: Options): (path: string) => boolean {
  const matches = library.default(globs, options);
  return (path) => matches(path);
}
