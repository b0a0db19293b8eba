import { stringify } from "../../deps/yaml.ts";
import type { TrendReport } from "../types.ts";

/** A trend as YAML. Strings are quoted, so that no reader takes a date, an id or "no" for something else. */
export function yaml(report: TrendReport): string {
  return stringify(report, { defaultStringType: "QUOTE_DOUBLE", defaultKeyType: "PLAIN", lineWidth: 0 });
}
