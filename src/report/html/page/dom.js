// @ts-check
/// <reference lib="dom" />
/// <reference lib="dom.iterable" />
/** Builds elements. Text only ever becomes a text node, so no name can become markup. */

/** @typedef {Node | string | number | false | undefined} Child */
/** @typedef {Record<string, string | number | boolean | undefined | ((event: Event) => void)>} Attributes */

/**
 * @template {Element} E
 * @param {E} element
 * @param {Attributes} attributes
 * @param {(Child | Child[])[]} children
 */
function filled(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name.slice(2), value);
    else if (value !== undefined && value !== false) element.setAttribute(name, String(value));
  }
  for (const child of children.flat()) {
    if (child !== undefined && child !== false) {
      element.append(typeof child === "number" ? child.toLocaleString("en") : child);
    }
  }
  return element;
}

/**
 * An HTML element. An attribute named `onclick` or the like takes a listener.
 * @param {string} tag
 * @param {Attributes} attributes
 * @param {(Child | Child[])[]} children
 */
export function h(tag, attributes = {}, ...children) {
  return filled(document.createElement(tag), attributes, children);
}

/**
 * An SVG element.
 * @param {string} tag
 * @param {Attributes} attributes
 * @param {(Child | Child[])[]} children
 */
export function svg(tag, attributes = {}, ...children) {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/**
 * A message, with what stands in backticks as code.
 * @param {string} text
 */
export function prose(text) {
  return text.split("`").map((part, i) => i % 2 === 1 ? h("code", {}, part) : part);
}

/**
 * `3 files`, `1 file`.
 * @param {number} n
 * @param {string} noun
 */
export function counted(n, noun) {
  return `${n.toLocaleString("en")} ${noun}${n === 1 ? "" : "s"}`;
}

const SEVERITY_MARKS = { critical: "◆", warning: "▲", info: "●" };

/**
 * A severity, told by shape and word as well as by colour.
 * @param {keyof typeof SEVERITY_MARKS} severity
 * @param {Child} label
 */
export function badge(severity, label = severity) {
  return h("span", { class: `badge ${severity}` }, `${SEVERITY_MARKS[severity]} `, label);
}
