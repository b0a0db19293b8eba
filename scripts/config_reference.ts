/** The JSON Schema of the configuration, and the reference page, both made from the one schema. */
import { toJsonSchema } from "npm:@valibot/to-json-schema@1.8.1";
import { RULES } from "../mod.ts";
import { configSchema } from "../src/config/schema.ts";

interface Node {
  type?: string;
  const?: string;
  enum?: string[];
  description?: string;
  items?: Node;
  oneOf?: Node[];
  anyOf?: Node[];
  properties?: Record<string, Node>;
  required?: string[];
}

const schema = toJsonSchema(configSchema(RULES)) as Node;

/** For editors. The table of rules stands once, and overrides refer to it. */
export function configJsonSchema(): string {
  const copy = structuredClone(schema);
  const override = copy.properties!.overrides.items!;
  Object.assign(override.properties!, { rules: { $ref: "#/properties/rules" } });
  return JSON.stringify({ title: "plumbline.toml", ...copy }, null, 2) + "\n";
}

function typeOf({ type, items, enum: words }: Node): string {
  if (words) {
    return words.filter((word) =>
      !["error", "high", "medium", "low"].includes(word) || !words.includes("critical")
    ).map((word) => `\`${word}\``).join(", ");
  }
  if (type === "array") return items!.type === "string" ? "list of text" : "list of tables";
  return { string: "text", boolean: "true or false", integer: "whole number", object: "table" }[type!] ??
    type!;
}

function table(
  title: string,
  { properties = {}, required = [] }: Node,
  isListed = (_key: string) => true,
): string {
  const rows = Object.entries(properties).filter(([key]) => key !== "type" && isListed(key)).map((
    [key, node],
  ) =>
    `| \`${key}\` | ${typeOf(node)}${required.includes(key) ? ", required" : ""} | ${
      node.description!.replaceAll("|", "\\|")
    } |`
  );
  return [`## ${title}`, "", "| Key | Value | Meaning |", "| --- | --- | --- |", ...rows, ""].join("\n");
}

/** Every key but the rules' options, which are listed with the rules. */
export function configReference(): string {
  const { overrides, layers, contracts } = schema.properties!;
  const kinds = (contracts.items!.oneOf ?? contracts.items!.anyOf)!;
  const isCommon = (key: string) => kinds.every(({ properties }) => key in properties!);
  return [
    "# Configuration keys\n",
    "<!-- Made from src/config/schema.ts by `deno task generate`. -->\n",
    "[Configuration](configuration.md) shows how these work together. Each rule's options are with [the rule](rules.md).\n",
    table("Top level", schema),
    table("`[[overrides]]`", overrides.items!),
    table("`[[layers]]`", layers.items!),
    table("`[[contracts]]` of every `type`", kinds[0], isCommon),
    ...kinds.map((kind) =>
      table(`\`type = "${kind.properties!.type.const}"\``, kind, (key) => !isCommon(key))
    ),
  ].join("\n");
}
