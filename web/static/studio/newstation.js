// The short form that makes a line around an instructor's own station.
import { button, dialog, find, h, labelled, redraw, select } from "./dom.js";
import { addDraft, slug, store } from "./drafts.js";
import { quick } from "./engine.js";
import { checkbox, holder, row } from "./fields.js";
import { lineView } from "./tab-line.js";
import { t } from "./words.js";

/** @param {import("./editor.js").Editor} [editor] of a line that the form made, to make it again */
export async function newStation(editor) {
  /** @type {{form: Record<string, any>, labels: Record<string, string>}} */
  const { form, labels } = (await quick.ask("station")).value;
  Object.assign(form, editor?.draft.form);
  const preview = h("div");
  let text = "";

  async function generate() {
    const unread = Object.keys(form).filter((key) => Number.isNaN(form[key])).map((key) => ({ path: [key], message: `${labels[key]}: ${t("whole-number")}` }));
    const { value, problems } = unread.length ? { value: null, problems: unread } : await quick.ask("station", { form });
    element.querySelectorAll(".note").forEach((note) => note.remove());
    for (const { path, message } of problems) find(`station/${path?.[0]}`, element)?.closest(".row")?.append(h("p", { class: "note wrong" }, message));
    if (create.disabled = !(text = value ?? "")) return;
    const view = lineView((await quick.ask("line", { name: "line", files: [{ name: "line", text }] })).value);
    redraw(preview, view.element);
    view.settle();
  }

  const change = (/** @type {string} */ key) => (/** @type {unknown} */ value) => {
    // Lengths are whole metres, so a point in one is a thousands mark.
    const digits = /^\s*(\d{1,9})\s*m?\s*$/.exec(String(value).replace(/[.\s](?=\d{3}\b)/g, ""))?.[1];
    form[key] = typeof form[key] === "number" ? Number(digits) : value;
    generate();
  };
  /** @param {string} key */
  function typed(key) {
    const field = h("input", { "data-id": `station/${key}`, value: String(form[key]), oninput: () => change(key)(field.value) });
    return holder([key], typeof form[key] === "number" ? "choice" : "wide", labelled(labels[key], field));
  }
  /** @type {(key: string, ids: string[], title?: (id: string) => string) => HTMLElement} */
  const listed = (key, ids, title = String) =>
    labelled(labels[key], select({ "data-id": `station/${key}` }, ids.map((id) => ({ id, title: title(id) })), String(form[key]), change(key)));
  const ticked = (/** @type {string} */ key) => checkbox(`station/${key}`, labels[key], form[key], change(key));

  const create = button("create", t(editor ? "station.again" : "create"), () => {
    element.close();
    const draft = editor?.draft ?? addDraft({ name: `${/^id: (\S+)/m.exec(text)?.[1] ?? slug(form.name)}.yaml`, text, line: true });
    store(Object.assign(draft, { form }));
    if (editor) editor.write(text);
    else location.hash = draft.key;
  }, { primary: true, disabled: true });
  const element = dialog(t("new.station"), "wide", () => [
    row(typed("name"), listed("tracks", ["1", "2", "3", "4", "5"]), typed("length"), typed("platform"), listed("pointSpeed", ["30", "60", "100"])),
    row(typed("before"), typed("distanceBefore"), typed("after"), typed("distanceAfter")),
    row(typed("speed"), listed("block", ["axle-counter", "fixed-current", "coded"], (id) => t(`block.${id}`)), ticked("double"), ticked("electrified")),
    row(ticked("crossingBefore"), ticked("crossingAfter"), ticked("remote")),
    preview, h("footer", {}, editor && h("p", { class: "help" }, t("station.replaces")), create),
  ]);
  generate();
}
