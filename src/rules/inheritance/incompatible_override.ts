import type { Parameter, Routine } from "../../model/types.ts";
import { named } from "../../words.ts";
import { defineRule, place } from "../rule.ts";
import { isWrapped } from "./decorators.ts";

export const incompatibleOverride = defineRule({
  id: "incompatible-override",
  group: "inheritance",
  aliases: ["liskov"],
  severity: "warning",
  languages: ["python"],
  summary: "An override that cannot take every call that its parent takes.",
  reason: "Code written against the parent fails with a `TypeError` when it is handed this subclass.",
  exempt: "Constructors; `*args` and `**kwargs`; decorators that may change a signature; renamed parameters.",
  example: {
    bad:
      "class Channel:\n    def send(self, text): ...\n\nclass Sms(Channel):\n    def send(self, text, number): ...\n",
    fixed:
      "class Channel:\n    def send(self, text): ...\n\nclass Sms(Channel):\n    def send(self, text, number=None): ...\n",
  },
  *check({ routines }) {
    for (const method of routines) {
      const parent = method.overrides;
      if (!parent || parent.kind === "field" || !isComparable(method) || !isComparable(parent)) continue;
      const { demanded, dropped } = differences(method.parameters, parent.parameters);
      if (demanded.length === 0 && dropped.length === 0) continue;
      const them = (parameters: Parameter[]) => parameters.length === 1 ? "it" : "them";
      yield {
        at: method,
        message: `Cannot take the calls of \`${parent.symbol}\`: it ` +
          (demanded.length > 0 ? `requires ${named(demanded)}.` : `does not accept ${named(dropped)}.`),
        fix: demanded.length > 0
          ? `give ${named(demanded)} a default, or pass ${them(demanded)} to the constructor.`
          : `accept ${named(dropped)}, or remove ${them(dropped)} from the parent (${place(parent)}).`,
        evidence: {
          parent: parent.symbol,
          requires: demanded.map(({ name }) => name),
          drops: dropped.map(({ name }) => name),
        },
        related: [{ at: parent, note: `takes ${named(parent.parameters, 8) || "nothing"}` }],
      };
    }
  },
});

function isComparable(method: Routine): boolean {
  const { kind, name, parameters } = method;
  // Other dunders are called by the language alone, and two leading underscores make a name the class's own.
  return (kind === "method" || kind === "class" || kind === "static") &&
    (!name.startsWith("__") || name === "__call__") &&
    !isWrapped(method) && parameters.every(({ kind }) => kind !== "rest" && kind !== "keywords");
}

function differences(
  own: Parameter[],
  inherited: Parameter[],
): { demanded: Parameter[]; dropped: Parameter[] } {
  const counterpart = (parameter: Parameter, index: number, others: Parameter[]) =>
    parameter.kind !== "keyword" && others[index] && others[index].kind !== "keyword"
      ? others[index]
      : others.find(({ name }) => name === parameter.name);
  return {
    demanded: own.filter((parameter, i) =>
      !parameter.fallback && counterpart(parameter, i, inherited)?.fallback !== ""
    ),
    dropped: inherited.filter((parameter, i) => {
      const other = counterpart(parameter, i, own);
      return !other || (other.kind === "keyword" && parameter.kind !== "keyword");
    }),
  };
}
