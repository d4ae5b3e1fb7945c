// Builds the page. Text only ever goes in as text: nothing here parses markup.
import { t } from "./words.js";

/** @typedef {Node | string | false | null | undefined | any[]} Child */

/**
 * Fills an element. A property named onSomething is a listener, and any other an attribute.
 * @template {Element} E
 * @param {E} element
 * @param {Record<string, any>} properties
 * @param {Child[]} children
 */
function fill(element, properties, children) {
  for (const [name, value] of Object.entries(properties)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value !== false && value !== undefined) element.setAttribute(name, value === true ? "" : value);
  }
  element.append(.../** @type {any[]} */ (children).flat(Infinity).filter((child) => child));
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Record<string, any>} [properties]
 * @param {Child[]} children
 */
export const h = (tag, properties = {}, ...children) => fill(document.createElement(tag), properties, children);

/**
 * @param {string} tag
 * @param {Record<string, any>} [properties]
 * @param {Child[]} children
 */
export const svg = (tag, properties = {}, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), properties, children);

const ICONS = {
  play: "M7 4l12 8-12 8z", record: "M12 6a6 6 0 1 0 .01 0", add: "M12 5v14M5 12h14", remove: "M6 6l12 12M18 6L6 18",
  up: "M6 14l6-6 6 6", down: "M6 10l6 6 6-6", undo: "M9 6L4 11l5 5M4 11h10a5 5 0 0 1 5 5v2", redo: "M15 6l5 5-5 5M20 11H10a5 5 0 0 0-5 5v2",
  save: "M12 4v11M7 10l5 5 5-5M5 20h14", open: "M3 19V6h6l2 2h9v3M3 19l3-8h16l-3 8z", pick: "M12 3v4M12 17v4M3 12h4M17 12h4M12 6a6 6 0 1 0 .01 0",
  lesson: "M6 3h9l4 4v14H6zM9 12h7M9 16h7", line: "M2 16h20M5 16l4-7h6l4 7", copy: "M9 8h11v13H9zM5 16H4V3h11v1",
  results: "M4 20h17M7 20v-7M12 20V5M17 20V10", link: "M10 14l4-4M8 11l-3 3a3.500 3.500 0 0 0 5 5l3-3M16 13l3-3a3.500 3.500 0 0 0-5-5l-3 3",
  tick: "M5 13l4 4L19 7", pack: "M4 8l8-4 8 4v9l-8 4-8-4zM4 8l8 4 8-4M12 12v9", print: "M7 9V4h10v5M7 17H4V9h16v8h-3M7 14h10v6H7z",
};

/** @typedef {keyof typeof ICONS} Icon */

/** @param {Icon} name */
export const icon = (name) => svg("svg", { class: `icon icon-${name}`, viewBox: "0 0 24 24", "aria-hidden": "true" }, svg("path", { d: ICONS[name] }));

/**
 * @param {string} id names it for tests, and for giving it the focus back
 * @param {string} label
 * @param {() => unknown} onclick
 * @param {{icon?: Icon, bare?: boolean, primary?: boolean, disabled?: boolean}} [look] a bare one shows only its icon
 */
export function button(id, label, onclick, look = {}) {
  const properties = { type: "button", "data-id": id, class: `${look.primary ? "primary" : ""} ${look.bare ? "bare" : ""}`, disabled: look.disabled, onclick };
  return h("button", look.bare ? { ...properties, "aria-label": label, title: label } : properties, look.icon && icon(look.icon), !look.bare && label);
}

/** @typedef {{id: string, title: string, group?: string}} Choice */

/**
 * A list to choose from. A value that is none of the choices is shown as one more.
 * @param {Record<string, any>} properties
 * @param {Choice[]} choices
 * @param {string} value in any letter case
 * @param {(value: string) => void} onchange
 */
export function select(properties, choices, value, onchange) {
  const element = h("select", { ...properties, onchange: () => onchange(element.value) });
  const chosen = choices.find(({ id }) => id.toLowerCase() === value.toLowerCase()) ?? { id: value, title: value };
  /** @type {Map<string, HTMLElement>} */
  const groups = new Map();
  for (const choice of choices.includes(chosen) ? choices : [chosen, ...choices]) {
    if (choice.group && !groups.has(choice.group)) groups.set(choice.group, element.appendChild(h("optgroup", { label: choice.group })));
    (groups.get(choice.group ?? "") ?? element).append(h("option", { value: choice.id, selected: choice === chosen }, choice.title));
  }
  return element;
}

/**
 * @param {string} label
 * @param {Child} control
 * @param {Record<string, any>} [properties]
 */
export const labelled = (label, control, properties = {}) => h("label", { class: "field", ...properties }, h("span", {}, label), control);

/**
 * Opens a dialog, which leaves the page when it is closed.
 * @param {string} title
 * @param {string} kind its class
 * @param {(close: () => void) => Child} content
 */
export function dialog(title, kind, content) {
  const element = h("dialog", { class: kind, "aria-label": title, onclose: () => element.remove() });
  const close = () => element.close();
  fill(element, {}, [h("header", {}, h("h2", {}, title), button("close", t("close"), close, { icon: "remove", bare: true })), content(close)]);
  document.body.append(element);
  element.showModal();
  return element;
}

/**
 * Shows messages until they are dismissed.
 * @param {string} title
 * @param {string[]} messages
 */
export const report = (title, messages) => dialog(title, "report", () => h("ul", { class: "messages" }, [...new Set(messages)].map((message) => h("li", {}, message))));

/**
 * Says something briefly, also to screen readers.
 * @param {string} text
 */
export function tell(text) {
  const note = h("p", {}, text);
  document.getElementById("notices")?.replaceChildren(note);
  setTimeout(() => note.remove(), 3000 + 60 * text.length);
}

/**
 * @param {string} name
 * @param {BlobPart} data
 */
export function download(name, data) {
  const url = URL.createObjectURL(new Blob([data], { type: "application/octet-stream" }));
  h("a", { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 5 * 60_000);
}

/**
 * A button that asks for files.
 * @param {string} id
 * @param {string} accept
 * @param {(files: File[]) => unknown} use
 * @param {(ask: () => void) => HTMLElement} face
 */
export function fileButton(id, accept, use, face) {
  const input = h("input", { type: "file", multiple: true, accept, hidden: true, "data-id": id });
  input.onchange = () => {
    use([...input.files ?? []]);
    input.value = "";
  };
  return [face(() => input.click()), input];
}

/**
 * A table whose first row and column are headings.
 * @param {string} caption
 * @param {Child[][]} rows
 */
export const table = (caption, [heads, ...rows]) => h("div", { class: "table", tabindex: 0, role: "region", "aria-label": caption },
  h("table", {}, h("thead", {}, h("tr", {}, heads.map((cell) => h("th", { scope: "col" }, cell)))),
    h("tbody", {}, rows.map(([head, ...cells]) => h("tr", {}, h("th", { scope: "row" }, head), cells.map((cell) => h("td", {}, cell)))))));

/**
 * Replaces an element's content, and leaves the focus on the control with the same id.
 * @param {Element} element
 * @param {Child[]} children
 */
export function redraw(element, ...children) {
  const focused = element.contains(document.activeElement) && /** @type {HTMLElement} */ (document.activeElement).dataset.id;
  const { scrollTop } = element;
  element.replaceChildren();
  fill(element, {}, children).scrollTop = scrollTop;
  if (focused) find(focused, element)?.focus({ preventScroll: true });
}

/**
 * @param {string} id
 * @param {ParentNode} [within]
 * @returns {HTMLElement | null}
 */
export const find = (id, within = document) => within.querySelector(`[data-id="${CSS.escape(id)}"]`);
