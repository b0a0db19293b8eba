import { Trait } from "../../facts/facts.ts";
import type { Routine } from "../../model/types.ts";
import { defineRule } from "../rule.ts";
import { isWrapped } from "./decorators.ts";

export const uselessOverride = defineRule({
  id: "useless-override",
  group: "inheritance",
  severity: "info",
  summary: "An override that only passes the same arguments to `super`.",
  reason: "It reads as a change of behaviour and is none, and it must be kept in step with its parent.",
  exempt: "Changed defaults, arguments, types or decorators; an override that is there for its docstring.",
  example: {
    bad:
      "class Job:\n    def run(self, now): work(now)\n\nclass Nightly(Job):\n    hour = 3\n\n    def run(self, now):\n        return super().run(now)\n",
    fixed: "class Job:\n    def run(self, now): work(now)\n\nclass Nightly(Job):\n    hour = 3\n",
  },
  *check({ routines }) {
    for (const method of routines) {
      // Defining `__eq__` drops the inherited `__hash__`, and a dataclass would write a constructor of its own.
      if (method.shape !== "forwards" || method.name === "__hash__" || method.owner?.kind === "record") {
        continue;
      }
      if (
        !method.owner || isWrapped(method) || method.traits & (Trait.Documented | Trait.Abstract) ||
        !changesNothing(method)
      ) continue;
      yield {
        at: method,
        message: `Only passes its arguments on to ${
          method.overrides ? `\`${method.overrides.symbol}\`` : "its parent"
        }.`,
        fix: `delete it; ${method.owner.name} inherits the same behaviour.`,
      };
    }
  },
});

function changesNothing(method: Routine): boolean {
  const { overrides: parent } = method;
  if (!parent) return isPlainestForwarding(method);
  if (
    parent.kind !== method.kind || parent.visibility !== method.visibility || parent.traits & Trait.Abstract
  ) return false;
  return hasSameResult(method, parent) && (passesAll(method) || hasSameParameters(method, parent));
}

/** Of a library's method we know nothing, so only the plainest forwarding is certain. */
function isPlainestForwarding(method: Routine): boolean {
  if (!passesAll(method)) return false;
  if (method.kind === "constructor") return true;
  // A model's `save` and like hooks return nothing to drop.
  return method.kind === "method" && !method.returns &&
    (!dropsResult(method) || method.owner!.kind === "entity");
}

function passesAll({ parameters }: Routine): boolean {
  return parameters.length > 0 && parameters.every(({ kind }) => kind === "rest" || kind === "keywords");
}

function dropsResult({ kind, traits }: Routine): boolean {
  return kind !== "constructor" && !(traits & Trait.ReturnsOther);
}

function hasSameResult(method: Routine, parent: Routine): boolean {
  if (dropsResult(method) && parent.traits & (Trait.ReturnsOther | Trait.ReturnsBoolean)) return false;
  return !method.returns || method.returns.text === parent.returns?.text;
}

function hasSameParameters({ parameters }: Routine, parent: Routine): boolean {
  return parameters.length === parent.parameters.length &&
    parameters.every(({ name, kind, fallback, type }, i) => {
      const above = parent.parameters[i];
      return name === above.name && kind === above.kind && fallback === above.fallback &&
        (!type || type.text === above.type?.text);
    });
}
