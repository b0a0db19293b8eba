// Importing the packages puts them in the module graph, so that their browser builds resolve and are embedded.
import "npm:d3-hierarchy@3.1.2";
import "npm:@dagrejs/dagre@1.1.5";

/** The browser builds that the page needs. They define the globals `d3` and `dagre`. */
export const PAGE_LIBRARIES: URL[] = [
  new URL("../dist/d3-hierarchy.min.js", import.meta.resolve("npm:d3-hierarchy@3.1.2")),
  new URL("dist/dagre.min.js", import.meta.resolve("npm:@dagrejs/dagre@1.1.5")),
];
