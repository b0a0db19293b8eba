import { groupBy } from "../../algorithms/collections.ts";
import type { Parameter, Routine } from "../../model/types.ts";
import { count, named } from "../../text/words.ts";
import { defineRule, place } from "../rule.ts";
import { isWrapped } from "./decorators.ts";

export const incompatibleOverride = defineRule({
  id: "incompatible-override",
  group: "inheritance",
  aliases: ["liskov"],
  severity: "warning",
  languages: ["python"],
  summary:
    "An override that cannot take every call that its parent takes. Overrides that differ alike are one finding.",
  reason: "Code written against the parent fails with a `TypeError` when it is handed this subclass.",
  exempt:
    "Constructors, and class methods named `from_x`; `*args` and `**kwargs`; decorators that may change a signature; renamed parameters.",
  example: {
    bad:
      "class Channel:\n    def send(self, text): ...\n\nclass Sms(Channel):\n    def send(self, text, number): ...\n",
    fixed:
      "class Channel:\n    def send(self, text): ...\n\nclass Sms(Channel):\n    def send(self, text, number=None): ...\n",
  },
  *check({ routines }) {
    const mismatches = routines.flatMap((method) => {
      const parent = method.overrides;
      if (!parent || parent.kind === "field" || !isComparable(method) || !isComparable(parent)) return [];
      const { demanded, dropped } = differences(method.parameters, parent.parameters);
      if (demanded.length === 0 && dropped.length === 0) return [];
      const fault = demanded.length > 0 ? `requires ${named(demanded)}` : `does not accept ${named(dropped)}`;
      return { method, parent, demanded, dropped, fault };
    });
    for (const group of groupBy(mismatches, ({ parent, fault }) => `${place(parent)} ${fault}`).values()) {
      const [{ method, parent, demanded, dropped, fault }, ...alike] = group;
      const them = (parameters: Parameter[]) => parameters.length === 1 ? "it" : "them";
      const optionalAbove = demanded.every(({ name }) =>
        parent.parameters.some((p) => p.name === name && p.fallback)
      );
      yield {
        at: method,
        message: `Cannot take the calls of \`${parent.symbol}\`: it ${fault}` +
          (alike.length > 0 ? `, like ${count(alike.length, "other override")}.` : "."),
        fix: demanded.length === 0
          ? `accept ${named(dropped)}, or remove ${them(dropped)} from the parent (${place(parent)}).`
          : optionalAbove
          ? `give ${named(demanded)} a default, or require ${them(demanded)} in the parent (${
            place(parent)
          }) too.`
          : `give ${named(demanded)} a default, or pass ${them(demanded)} to the constructor.`,
        evidence: {
          parent: parent.symbol,
          requires: demanded.map(({ name }) => name),
          drops: dropped.map(({ name }) => name),
        },
        related: [
          { at: parent, note: `takes ${named(parent.parameters, 8) || "nothing"}` },
          ...alike.map(({ method }) => ({
            at: method,
            note: `\`${method.symbol}\` differs in the same way`,
          })),
        ],
        parts: group.map(({ method }) => [method.module, method.symbol]),
      };
    }
  },
});

function isComparable(method: Routine): boolean {
  const { kind, name, parameters } = method;
  if (kind === "class" && name.startsWith("from_")) return false;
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
