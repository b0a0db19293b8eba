import type { Draft } from "../../rule.ts";
import { crossings } from "./chains.ts";
import type { ContractOf, Scope } from "./scope.ts";

/** None of some modules may import another. */
export function checkIndependence(scope: Scope, { modules }: ContractOf<"independence">): Iterable<Draft> {
  return crossings(scope, scope.resolve("modules", modules), () => ", which is independent of it");
}
