export { DirectedGraph, UndirectedGraph } from "npm:graphology@0.26.0";
