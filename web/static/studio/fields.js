// Form fields that are bound to a path in the open file. Each carries its path, so that a
// problem can be shown beside it.
import { button, find, h, labelled, select } from "./dom.js";
import { catalogue } from "./engine.js";
import { isMap, isYes } from "./tree.js";
import { phrase, t } from "./words.js";

/** @typedef {import("./editor.js").Editor} Editor */
/** @typedef {import("./tree.js").Path} Path */
/** @typedef {import("./dom.js").Child} Child */
/** @typedef {import("./dom.js").Choice} Choice */

/**
 * @param {Path} path
 * @param {string} kind its class
 * @param {Child[]} children
 */
export const holder = (path, kind, ...children) => h("div", { class: kind, "data-path": path.join("/") }, children);

/**
 * @param {string} title
 * @param {string} help
 * @param {Child[]} children
 */
export const section = (title, help, ...children) => h("section", { class: "part" }, h("h2", {}, title), help && h("p", { class: "help" }, help), children);

/** @param {Child[]} children */
export const row = (...children) => h("div", { class: "row" }, children);

/**
 * @param {Editor} editor
 * @param {Path} path
 * @param {string} label
 * @param {{placeholder?: string, wide?: boolean, done?: (value: string) => void}} [options] done takes the value instead, once it is complete
 */
export function input(editor, path, label, { placeholder, wide, done } = {}) {
  const element = h("input", { "data-id": path.join("/"), value: editor.text(path), placeholder, autocomplete: "off", spellcheck: "false" });
  element.addEventListener(done ? "change" : "input", () => done ? done(element.value.trim()) : editor.type(path, element.value));
  return holder(path, wide ? "wide" : "narrow", labelled(label, element));
}

/**
 * @param {Editor} editor
 * @param {Path} path
 * @param {string} label
 * @param {Choice[]} choices with the id "" for the key's absence
 * @param {(value: string) => void} [change]
 */
export const choice = (editor, path, label, choices, change = (value) => editor.set(path, value)) =>
  holder(path, "choice", labelled(label, select({ "data-id": path.join("/") }, choices, editor.text(path).trim(), change)));

/**
 * @param {string} id
 * @param {string} label
 * @param {boolean} checked
 * @param {(checked: boolean) => void} change
 */
export function checkbox(id, label, checked, change) {
  const element = h("input", { type: "checkbox", "data-id": id, checked, onchange: () => change(element.checked) });
  return h("label", { class: "check" }, element, label);
}

/**
 * @param {Editor} editor
 * @param {Path} path
 * @param {string} label
 * @param {boolean} [usual] what the key's absence means
 */
export function flag(editor, path, label, usual = false) {
  const change = (/** @type {boolean} */ on) => editor.set(path, on === usual ? "" : on ? "yes" : "no");
  return holder(path, "flag", checkbox(path.join("/"), label, editor.get(path) ? isYes(editor.get(path)) : usual, change));
}

/**
 * A text in Italian and English, side by side.
 * @param {Editor} editor
 * @param {Path} path
 * @param {string} label
 * @param {{lines?: number, keys?: boolean}} [options] keys offers {control:NAME}
 */
export function bilingual(editor, path, label, { lines = 2, keys = false } = {}) {
  const value = editor.get(path);
  const boxes = ["it", "en"].map((lang) => h("textarea", {
    "data-id": [...path, lang].join("/"), lang, rows: lines, class: `lines-${lines}`, "aria-label": `${label} (${t(`language.${lang}`)})`,
    placeholder: t(`language.${lang}`), oninput: () => write(), onfocus: (/** @type {Event} */ { target }) => last = /** @type {HTMLTextAreaElement} */ (target),
  }, isMap(value) ? editor.text([...path, lang]) : editor.text(path)));
  let last = boxes[0];
  const write = () => editor.type(path, Object.fromEntries(boxes.filter((box) => box.value).map((box) => [box.lang, box.value])));
  const controls = [{ id: "", title: t("insert-key") }, ...catalogue.controls.map(({ id }) => ({ id, title: phrase("pointers", id) }))];
  const inserter = select({ class: "quiet", "aria-label": t("insert-key") }, controls, "", (id) => {
    last.setRangeText(`{control:${id}}`, last.selectionStart, last.selectionEnd, "end");
    inserter.value = "";
    last.focus();
    write();
  });
  return holder(path, "bilingual", h("div", { class: "caption" }, h("span", {}, label), keys && editor.seat.kind === "cab" && inserter),
    boxes.map((box) => h("div", { class: "tongue", "data-lang": box.lang }, box)));
}

/**
 * A set of words: those chosen, each of which can be removed, and a list of the others.
 * @param {Editor} editor
 * @param {Path} path
 * @param {string} label
 * @param {Choice[]} choices
 */
export function chips(editor, path, label, choices) {
  const chosen = editor.list(path).map(String);
  const others = choices.filter(({ id }) => !chosen.includes(id));
  return holder(path, "chips", h("span", { class: "caption" }, label),
    chosen.map((id, i) => h("span", { class: "chip" }, choices.find((known) => known.id === id)?.title ?? id,
      button(`${path.join("/")}/${i}:remove`, `${t("remove")}: ${id}`, () => editor.set(path, chosen.toSpliced(i, 1)), { icon: "remove", bare: true }))),
    select({ "data-id": path.join("/"), "aria-label": label }, [{ id: "", title: t("add-one") }, ...others], "", (id) => editor.set(path, [...chosen, id])));
}

/**
 * @typedef {object} ListOptions
 * @property {(i: number) => string} title
 * @property {(path: Path, i: number) => Child} body
 * @property {(i: number) => Child} [tools]
 * @property {{label: string, make: () => any, id?: string}[]} adders
 * @property {(i: number) => boolean} [needed] it cannot be removed
 * @property {boolean} [ordered] its items can be moved
 * @property {boolean} [compact] each is one row
 */

/**
 * A list of cards that can be added, moved and removed.
 * @param {Editor} editor
 * @param {Path} path
 * @param {ListOptions} options
 */
export function cards(editor, path, { title, body, tools, adders, needed, ordered, compact }) {
  const [count, name] = [editor.list(path).length, path.join("/")];
  // The list is read at the click, since typing changes it without a new drawing.
  const move = (/** @type {number} */ i, /** @type {number} */ by) => () => {
    const items = editor.list(path);
    editor.set(path, items.with(i, items[i + by]).with(i + by, items[i]));
    find(`${name}/${i + by}:${by < 0 ? "up" : "down"}`)?.focus();
  };
  const remove = (/** @type {number} */ i) => () => {
    editor.set(path, editor.list(path).toSpliced(i, 1));
    if (document.activeElement === document.body) find(`${name}:add`)?.focus({ preventScroll: true });
  };
  const add = (/** @type {() => any} */ make) => () => {
    editor.set(path, editor.list(path).concat(make()));
    /** @type {HTMLElement | null} */ (document.querySelector(`[data-path="${CSS.escape(`${name}/${count}`)}"] :is(textarea, input, select:not(.quiet))`))?.focus();
  };
  return holder(path, "cards", Array.from({ length: count }, (_, i) => holder([...path, i], compact ? "item" : "card",
    h("div", { class: "head" }, h(compact ? "b" : "h3", {}, title(i)), h("div", { class: "tools" }, tools?.(i),
      ordered && button(`${name}/${i}:up`, `${t("move-up")}: ${title(i)}`, move(i, -1), { icon: "up", bare: true, disabled: i === 0 }),
      ordered && button(`${name}/${i}:down`, `${t("move-down")}: ${title(i)}`, move(i, 1), { icon: "down", bare: true, disabled: i === count - 1 }),
      !needed?.(i) && button(`${name}/${i}:remove`, `${t("remove")}: ${title(i)}`, remove(i), { icon: "remove", bare: true }))),
    h("div", { class: "body" }, body([...path, i], i)))),
  row(adders.map(({ label, make, id = "add" }) => button(`${name}:${id}`, label, add(make), { icon: "add" }))));
}

/** @type {Set<string>} */
const unfolded = new Set();

/**
 * What is seldom needed, folded away.
 * @param {string} id
 * @param {string} label
 * @param {Child[]} children
 */
export function fold(id, label, ...children) {
  const summary = h("summary", { "data-id": `${id}:more`, onclick: () => element.open ? unfolded.delete(id) : unfolded.add(id) }, label);
  const element = h("details", { open: unfolded.has(id) }, summary, children);
  return element;
}
