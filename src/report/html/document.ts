/** Puts a page together as one file that works offline. */
import { createHash } from "node:crypto";

const asset = (name: string): string => Deno.readTextFileSync(new URL(`./page/${name}`, import.meta.url));

/** Text as HTML. */
export function escaped(text: string): string {
  return text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
}

/**
 * The page's modules as one script, each after those that it imports. They are written so that this is enough: they
 * import only each other, by name, and no two have a top-level name in common.
 */
export function bundled(entry: string): string {
  const done = new Set<string>();
  const include = (name: string): string => {
    if (done.size === done.add(name).size) return "";
    return asset(name).replace(/^import [^;]*"\.\/([\w.]+)";$/gm, (_, other) => include(other)).replace(
      /^export /gm,
      "",
    );
  };
  return `"use strict";{\n${include(entry)}}`;
}

export interface Parts {
  title: string;
  /** Markup that is already safe. */
  body: string;
  /** Read by the scripts from the element `#data`. */
  data?: unknown;
  scripts?: string[];
}

/** A whole page. Its policy lets only these scripts run, and nothing load. */
export function documentOf({ title, body, data, scripts = [] }: Parts): string {
  const inline = scripts.map((script) => script.replaceAll("\r", "").replace(/<(?=\/script|!--)/gi, "\\x3c"));
  const allowed =
    inline.map((script) => `'sha256-${createHash("sha256").update(script).digest("base64")}'`).join(" ") ||
    "'none'";
  return [
    "<!doctype html>",
    '<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">',
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src ${allowed}">`,
    `<link rel="icon" href="data:,"><title>${escaped(title)}</title><style>${
      asset("style.css")
    }</style></head><body>`,
    body,
    data === undefined
      ? ""
      : `<script type="application/json" id="data">${
        JSON.stringify(data).replaceAll("<", "\\u003c")
      }</script>`,
    ...inline.map((script) => `<script>${script}</script>`),
    "</body></html>\n",
  ].join("\n");
}
