import untyped from "npm:graphology-communities-louvain@2.0.2";

/** The package is CommonJS, but its types describe an ES module's default export. */
export const louvain = untyped as unknown as typeof untyped.default;
