import { importCycle } from "./architecture/import_cycle.ts";
import { packageCycle } from "./architecture/package_cycle.ts";
import { shotgunSurgery } from "./architecture/shotgun_surgery.ts";
import { godClass } from "./cohesion/god_class.ts";
import { complexFunction } from "./complexity/complex_function.ts";
import { excessiveInteraction } from "./coupling/excessive_interaction.ts";
import type { Rule } from "./rule.ts";

/** The built-in rules, in the order of the catalogue. */
export const RULES: Rule[] = [
  importCycle,
  packageCycle,
  shotgunSurgery,
  excessiveInteraction,
  godClass,
  complexFunction,
];
