import type { Routine } from "../../model/types.ts";

const NEUTRAL = /(?:^|\.)(?:abstractmethod|override|classmethod|staticmethod|property|final)$/;

/** Whether a method has a decorator that may change what it takes or does. */
export function isWrapped({ decorators }: Routine): boolean {
  return decorators.some((name) => !NEUTRAL.test(name));
}
