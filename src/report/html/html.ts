import { PAGE_LIBRARIES } from "../../deps/page_libraries.ts";
import type { Report } from "../types.ts";
import { bundled, documentOf } from "./document.ts";
import { pageData } from "./page_data.ts";

/** The report as an interactive page. */
export function html(report: Report): string {
  const data = pageData(report);
  return documentOf({
    title: `${data.name} · Plumbline`,
    body: "<header></header><main></main><noscript>This report needs JavaScript.</noscript>",
    data,
    scripts: [...PAGE_LIBRARIES.map((url) => Deno.readTextFileSync(url)), bundled("main.js")],
  });
}
