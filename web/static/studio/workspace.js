// The page of an open draft: its tabs, its problems, and what can be done with it.
import { button, find, h, redraw } from "./dom.js";
import { Editor } from "./editor.js";
import { handOut, saveDraft } from "./handout.js";
import { newLesson } from "./newlesson.js";
import { newStation } from "./newstation.js";
import { inFormWords, summary, tabOf } from "./problems.js";
import { eventsTab } from "./tab-events.js";
import { lessonTab } from "./tab-lesson.js";
import { lineView } from "./tab-line.js";
import { solutionTab } from "./tab-solution.js";
import { stepsTab } from "./tab-steps.js";
import { textBox } from "./tab-text.js";
import { importTimetable, trainsTab } from "./tab-trains.js";
import { tryFrom } from "./trial.js";
import { t } from "./words.js";

/** @typedef {import("./engine.js").Problem} Problem */

const FORMS = { lesson: lessonTab, trains: trainsTab, events: eventsTab, steps: stepsTab, solution: solutionTab };

/**
 * The innermost field that holds a problem's value.
 * @param {HTMLElement} within
 * @param {Problem} problem
 */
function fieldOf(within, { path }) {
  for (let depth = path?.length ?? 0; depth > 0; depth--) {
    const field = within.querySelector(`[data-path="${CSS.escape(path?.slice(0, depth).join("/") ?? "")}"]`);
    if (field) return field;
  }
  return null;
}

/**
 * @param {import("./drafts.js").Draft} draft
 * @param {string} tab
 * @returns {import("./main.js").Page}
 */
export function workspace(draft, tab) {
  const editor = new Editor(draft);
  const text = textBox(editor);
  const [tools, tabs, content, problems] = [h("div", { class: "tools" }), h("nav", { "aria-label": t("tabs") }), h("div", { class: "content" }), h("div")];
  const verdict = h("p", { role: "status", "data-id": "verdict" });
  const [picture, tables] = [h("div"), h("div")];

  /** @param {string} name */
  function open(name) {
    tab = name;
    history.replaceState(null, "", `#${draft.key}/${tab}`);
    drawForms();
    content.scrollTop = 0;
  }

  function drawForms() {
    const form = FORMS[/** @type {keyof typeof FORMS} */ (tab)] ?? FORMS.lesson;
    const line = draft.line || tab === "line" ? lineView(editor.line) : undefined;
    content.className = `content ${draft.line ? "of-line" : ""}`;
    if (line) {
      redraw(picture, line.element);
      redraw(tables, line.routes);
    }
    // The text box stays where it is, or typing would lose its caret.
    if (draft.line) text.element.isConnected || redraw(content, picture, text.element, tables);
    else if (tab === "text") text.element.isConnected || redraw(content, text.element);
    else if (line) redraw(content, picture, tables);
    else redraw(content, editor.tree ? form(editor) : h("p", { class: "help" }, t("forms.broken")));
    line?.settle();
    drawStatus();
  }

  /** @param {Problem} problem */
  function reveal(problem) {
    if (!draft.line && tab !== "text") open(editor.tree ? tabOf(problem) : "text");
    const field = fieldOf(content, problem);
    if (!field) {
      if (!draft.line) open("text");
      return problem.file === draft.name && text.go(problem);
    }
    field.closest("details")?.setAttribute("open", "");
    field.scrollIntoView({ block: "center" });
    return /** @type {HTMLElement | null} */ (field.querySelector("textarea, input, select:not(.quiet)"))?.focus();
  }

  function drawStatus() {
    const errors = editor.problems.filter(({ warning }) => !warning);
    const state = errors.length ? "wrong" : editor.checking ? "checking" : editor.problems.length ? "warned" : "ready";
    verdict.className = `verdict ${state}`;
    verdict.textContent = t(`verdict.${state === "ready" && draft.line ? "line" : state}`, { count: errors.length });
    const listed = summary(editor, !draft.line && tab !== "text" && Boolean(editor.tree));
    redraw(problems, h("ul", {}, listed.map(({ problem, where, message }, i) => h("li", { class: problem.warning ? "warned" : "wrong" },
      h("button", { type: "button", "data-id": `problem:${i}`, onclick: () => reveal(problem) }, h("b", {}, where), message)))));
    content.querySelectorAll(".note").forEach((note) => note.remove());
    for (const problem of editor.problems) fieldOf(content, problem)?.append(h("p", { class: `note ${problem.warning ? "warned" : "wrong"}` }, inFormWords(problem)));
    for (const name of names) {
      const count = editor.tree ? errors.filter((problem) => tabOf(problem) === name).length : name === "text" ? errors.length : 0;
      const element = find(`tab:${name}`, tabs);
      element?.setAttribute("aria-current", String(name === tab));
      element?.setAttribute("data-errors", String(count || ""));
    }
    find("undo", tools)?.toggleAttribute("disabled", !editor.past.length);
    find("redo", tools)?.toggleAttribute("disabled", !editor.future.length);
    heading.textContent = draft.title || draft.name;
    if (text.element.isConnected) text.refresh();
  }

  const heading = h("h1");
  const names = draft.line ? [] : [...Object.keys(FORMS), "line", "text"];
  redraw(tabs, names.map((name) => button(`tab:${name}`, t(`tab.${name}`), () => open(name))));
  redraw(tools, button("undo", t("undo"), () => editor.travel("past"), { icon: "undo", bare: true }),
    button("redo", t("redo"), () => editor.travel("future"), { icon: "redo", bare: true }),
    draft.line
      ? [draft.form && button("station-form", t("station.edit"), () => newStation(editor), { icon: "line" }), button("save", t("save"), () => saveDraft(draft), { icon: "save" }),
        button("use-line", t("line.use"), () => newLesson(draft.name), { icon: "lesson", primary: true })]
      : [button("try", t("try"), () => tryFrom(editor, 1), { icon: "play" }), button("hand-out", t("hand-out"), () => handOut(editor), { icon: "save", primary: true })]);
  const wasLine = draft.line;
  editor.onshape = () => draft.line === wasLine ? whenReleased(drawForms) : dispatchEvent(new Event("hashchange"));
  editor.onstatus = () => whenReleased(drawStatus);
  editor.reload();
  return {
    heading, tools,
    element: h("main", { class: "workspace" }, h("div", { class: "sheet" }, !draft.line && tabs, content), h("aside", { "aria-label": t("problems") }, h("h2", {}, t("problems")), verdict, problems)),
    close: () => editor.close(),
    undo: (again) => editor.travel(again ? "future" : "past"),
    drop: (files) => !draft.line && files.every(({ name }) => /\.(csv|tsv)$/i.test(name)) && importTimetable(editor, files),
    stored: (other) => other.key === draft.key && other.text !== draft.text && editor.write(other.text),
  };
}

/** @type {Set<() => void> | undefined} what waits while a mouse button or a finger is down */
let held;
addEventListener("pointerdown", ({ target }) => held = target instanceof HTMLSelectElement ? undefined : new Set(), true);
for (const type of ["click", "pointercancel", "contextmenu", "keydown"]) {
  addEventListener(type, () => {
    const waiting = held;
    held = undefined;
    if (waiting?.size) setTimeout(() => waiting.forEach((draw) => draw()));
  }, true);
}

/**
 * Leaving a field can redraw the form under the pointer, which would swallow the click.
 * @param {() => void} draw
 */
function whenReleased(draw) {
  if (held) held.add(draw);
  else draw();
}
