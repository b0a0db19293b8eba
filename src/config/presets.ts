import type { Config, Layer } from "./types.ts";

/** Folders and modules of these names, at any depth. */
const anywhere = (...names: string[]): string[] => names.flatMap((name) => [`**/${name}/`, `**/${name}.*`]);

/** Ready sets of layers, highest first. */
export const PRESETS: Record<NonNullable<Config["preset"]>, Layer[]> = {
  mvbc: [
    {
      name: "controller",
      paths: anywhere("controller", "controllers"),
      may_import: ["view", "business", "model"],
    },
    { name: "view", paths: anywhere("view", "views"), may_import: ["model"] },
    { name: "business", paths: anywhere("business", "service", "services"), may_import: ["model"] },
    { name: "model", paths: anywhere("model", "models"), may_import: [] },
  ],
  layered: [
    { name: "api", paths: anywhere("api", "routes", "routers", "views", "controllers") },
    { name: "services", paths: anywhere("service", "services") },
    { name: "data", paths: anywhere("data", "db", "models", "repositories", "repository") },
  ],
};

/** A configuration's layers: its preset's, each refined by an entry of the same name, and then its others. */
export function layersOf({ preset, layers = [] }: Config): Layer[] {
  const ready = preset ? PRESETS[preset] : [];
  return [
    ...ready.map((layer) => ({ ...layer, ...layers.find(({ name }) => name === layer.name) })),
    ...layers.filter((layer) => !ready.some(({ name }) => name === layer.name)) as Layer[],
  ];
}
