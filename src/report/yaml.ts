import { stringify } from "../deps/yaml.ts";

/** What the JSON formats hold, as YAML. Every text is quoted, on one line, so that every parser reads it the same. */
export function yaml(report: object): string {
  return stringify(report, {
    lineWidth: 0,
    aliasDuplicateObjects: false,
    compat: "yaml-1.1",
    defaultKeyType: "PLAIN",
    defaultStringType: "QUOTE_DOUBLE",
    doubleQuotedAsJSON: true,
  });
}
