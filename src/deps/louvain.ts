import defer * as library from "npm:graphology-communities-louvain@2.0.2";

/** The package is CommonJS, but its types describe an ES module's default export. */
type Louvain = typeof library.default.default;

/** Each node's community. The package runs only from the first call. */
export function louvain(...args: Parameters<Louvain>): ReturnType<Louvain> {
  return (library.default as unknown as Louvain)(...args);
}
