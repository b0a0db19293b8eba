// @ts-check
import { h } from "./dom.js";
import { data, linkWith, param } from "./state.js";

/**
 * A file or folder.
 * @typedef {{ name: string, health: import("../../types.ts").Health, children: Entry[] }} Entry
 */

/** @type {Entry} */
const rootEntry = { name: data.name, health: { path: "", codeLines: 0, ...data.summary }, children: [] };

/** Every file and folder by its path. */
export const entries = new Map([["", rootEntry]]);

for (const health of [...data.packages, ...data.files]) {
  const slash = health.path.lastIndexOf("/");
  const entry = { name: health.path.slice(slash + 1), health, children: [] };
  entries.set(health.path, entry);
  entries.get(health.path.slice(0, Math.max(0, slash)))?.children.push(entry);
  if (slash < 0) rootEntry.health.codeLines += health.codeLines;
}

/** The first folder that has more than one folder in it, or none. */
export function topFolder() {
  for (let entry = rootEntry;;) {
    const [only, another] = entry.children.filter(({ children }) => children.length > 0);
    if (!only || another || only.health.codeLines < entry.health.codeLines * 0.9) return entry;
    entry = only;
  }
}

/** The folder that the address names. */
export function currentFolder() {
  return entries.get(param("at") ?? topFolder().health.path) ?? rootEntry;
}

/**
 * Links to a folder's ancestors.
 * @param {Entry} folder
 */
export function breadcrumbs({ health }) {
  const parts = health.path ? health.path.split("/") : [];
  const crumbs = [data.name, ...parts].map((name, depth) => {
    const at = parts.slice(0, depth).join("/");
    return depth === parts.length
      ? h("strong", {}, name)
      : h("a", { href: linkWith({ at, from: undefined, to: undefined }) }, name);
  });
  return h(
    "nav",
    { class: "crumbs", "aria-label": "Folder" },
    crumbs.flatMap((crumb, i) => i > 0 ? [" / ", crumb] : [crumb]),
  );
}
