// The first page: ways to begin, and the instructor's drafts.
import { button, dialog, fileButton, h, icon, redraw, report } from "./dom.js";
import { addDraft, discard, drafts } from "./drafts.js";
import { placed, quick } from "./engine.js";
import { handOutCourse, linesOf, saveDraft } from "./handout.js";
import { copyBuiltin, newLesson } from "./newlesson.js";
import { newStation } from "./newstation.js";
import { lang, t } from "./words.js";

/**
 * Makes drafts of lessons, lines and zipped courses. A lone one is opened.
 * @param {File[]} files
 */
export async function openFiles(files) {
  const opened = [];
  const messages = [];
  for (const file of files) {
    const { value, problems, data } = await quick.ask("open", { names: [file.name] }, [new Uint8Array(await file.arrayBuffer())]);
    let at = 0;
    for (const one of value ?? []) opened.push(addDraft(one, data.subarray(at, at += one.size)));
    messages.push(...problems.map(placed));
  }
  if (messages.length) report(t("open.refused"), messages);
  const lessons = opened.filter(({ line }) => !line);
  const target = opened.length === 1 ? opened[0].key : lessons.length === 1 ? lessons[0].key : "";
  if (location.hash.slice(1) === target) dispatchEvent(new Event("hashchange"));
  else if (opened.length) location.hash = target;
}

/**
 * @param {string} id
 * @param {import("./dom.js").Icon} picture
 * @param {() => unknown} onclick
 */
const tile = (id, picture, onclick) =>
  h("button", { type: "button", class: "tile", "data-id": id.replace(".", "-"), onclick }, icon(picture), h("b", {}, t(id)), h("span", {}, t(`${id}.about`)));

/** @returns {import("./main.js").Page} */
export function startPage() {
  const list = h("section", { class: "part" });

  /** @param {import("./drafts.js").Draft} draft */
  async function confirmDiscard(draft) {
    const used = draft.line && (await linesOf(drafts().filter(({ line }) => !line))).some(({ key }) => key === draft.key);
    dialog(t("discard"), "small", (close) => [
      h("p", {}, t("discard.help", { name: draft.name })), used && h("p", { class: "note warned" }, t("discard.used")),
      h("footer", {}, button("cancel", t("cancel"), close), button("discard", t("discard"), () => (discard(draft), close(), drawDrafts()), { primary: true })),
    ]);
  }

  function drawDrafts() {
    const all = drafts();
    const lessons = all.filter(({ line }) => !line);
    redraw(list, h("div", { class: "head" }, h("h2", {}, t("drafts")), lessons.length > 1 && button("course", t("course.hand-out"), () => handOutCourse(lessons), { icon: "pack" })),
      h("p", { class: "help" }, t(all.length ? "drafts.help" : "drafts.none")),
      h("ul", { class: "drafts" }, all.map((draft) => h("li", {},
        h("a", { href: `#${draft.key}`, "data-id": `draft:${draft.name}` }, icon(draft.line ? "line" : "lesson"), h("b", {}, draft.title || draft.name), h("span", {}, draft.name),
          h("span", {}, new Date(draft.changed).toLocaleString(lang === "it" ? "it-IT" : "en-GB", { dateStyle: "medium", timeStyle: "short" }))),
        button(`save:${draft.name}`, `${t("save")}: ${draft.name}`, () => saveDraft(draft), { icon: "save", bare: true }),
        button(`discard:${draft.name}`, `${t("discard")}: ${draft.name}`, () => confirmDiscard(draft), { icon: "remove", bare: true })))));
  }

  drawDrafts();
  return {
    heading: h("h1", {}, t("start.title")), stored: drawDrafts,
    element: h("main", { class: "start" }, h("div", { class: "tiles" },
      tile("new.lesson", "add", () => newLesson()), tile("new.copy", "copy", copyBuiltin), tile("new.station", "line", () => newStation()),
      fileButton("files", ".yaml,.yml,.zip", openFiles, (ask) => tile("open.files", "open", ask)),
      tile("results", "results", () => location.hash = "results")), list),
  };
}
