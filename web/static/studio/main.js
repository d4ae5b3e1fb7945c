// The instructors' studio: its frame, and which page the address asks for.
import { button, h, redraw } from "./dom.js";
import { draftKey, drafts } from "./drafts.js";
import { loadCatalogue, loadEngine } from "./engine.js";
import { resultsPage } from "./results.js";
import { openFiles, startPage } from "./start.js";
import { lang, loadWords, swapLanguage, t } from "./words.js";
import { workspace } from "./workspace.js";

/**
 * @typedef {object} Page
 * @property {HTMLElement} element
 * @property {HTMLElement} heading
 * @property {HTMLElement} [tools]
 * @property {() => void} [close]
 * @property {(again: boolean) => unknown} [undo]
 * @property {(files: File[]) => unknown} [drop] is false if the files are not for this page
 * @property {(draft: import("./drafts.js").Draft) => unknown} [stored] another tab has changed a draft
 */

/** @type {Page | undefined} */
let page;

const frame = h("div", { class: "frame" });

async function changeLanguage() {
  swapLanguage();
  await loadCatalogue();
  route();
}

function route() {
  const [key, tab = "lesson"] = location.hash.slice(1).split("/");
  const draft = drafts().find((one) => one.key === key);
  page?.close?.();
  page = draft ? workspace(draft, tab) : key === "results" ? resultsPage() : startPage();
  document.querySelectorAll("dialog:not(.report)").forEach((element) => /** @type {HTMLDialogElement} */ (element).close());
  redraw(frame,
    h("header", { class: "bar" }, h("a", { href: "#", class: "brand", "data-id": "home" }, h("img", { src: "icon.svg", alt: "" }), "Via Libera ", h("span", {}, "Studio")),
      page.heading, page.tools, !page.tools && h("a", { href: `index.html?lang=${lang}`, class: "out" }, t("to-game")), button("language", t("other-language"), changeLanguage)),
    page.element);
  if (document.activeElement === document.body) Object.assign(page.heading, { tabIndex: -1 }).focus();
}

function listen() {
  addEventListener("hashchange", ({ oldURL }) => {
    // The browser's Back button must not end a recording.
    if (oldURL && document.querySelector("dialog.trial")) history.pushState(null, "", oldURL);
    else route();
  });
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    const files = [...event.dataTransfer?.files ?? []];
    if (!files.length) return;
    event.preventDefault();
    if (!page?.drop?.(files)) openFiles(files);
  });
  addEventListener("storage", ({ key }) => {
    const draft = drafts().find((one) => one.key === draftKey(key ?? ""));
    if (draft) page?.stored?.(draft);
  });
  addEventListener("keydown", (event) => {
    const key = (event.ctrlKey || event.metaKey) && !event.altKey && event.key.toLowerCase();
    if (key !== "z" && key !== "y" || !page?.undo || document.querySelector("dialog")) return;
    event.preventDefault();
    page.undo(key === "y" || event.shiftKey);
  });
}

try {
  await Promise.all([loadWords(), loadEngine()]);
  await loadCatalogue();
  redraw(document.body, frame, h("div", { id: "notices", role: "status" }));
  listen();
  route();
} catch (error) {
  document.querySelector("main")?.append(h("p", { role: "alert" }, "Avvio non riuscito: ricarica la pagina. / It did not start: reload the page."), h("pre", {}, String(error)));
}
