// @ts-check
/** The report's data, and the page's state. The state is in the address, so that every link keeps it. */

/** @type {import("../page_data.ts").PageData} */
export const data = JSON.parse(document.getElementById("data")?.textContent ?? "{}");

/** @param {string} key */
export function param(key) {
  return new URLSearchParams(location.hash.slice(1)).get(key) ?? undefined;
}

/**
 * The address of a state.
 * @param {Record<string, string | undefined>} state
 */
export function linkTo(state) {
  const params = new URLSearchParams();
  for (const [key, value] of Object.entries(state)) if (value !== undefined) params.set(key, value);
  return `#${params}`;
}

/**
 * The address of the present state with some changes.
 * @param {Record<string, string | undefined>} changes
 */
export function linkWith(changes) {
  return linkTo({ ...Object.fromEntries(new URLSearchParams(location.hash.slice(1))), ...changes });
}
