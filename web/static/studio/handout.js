// Gets lessons to trainees: as files, as a link, or as a package for a learning platform.
import { button, dialog, download, h, labelled, select, tell } from "./dom.js";
import { bytesOf, drafts, lineFiles } from "./drafts.js";
import { Engine, placed, quick } from "./engine.js";
import { checkbox } from "./fields.js";
import { playable } from "./trial.js";
import { t } from "./words.js";

/** @typedef {import("./drafts.js").Draft} Draft */

const packer = new Engine();

/** @param {Draft} draft */
export const saveDraft = (draft) => download(draft.name, bytesOf(draft));

/**
 * The instructor's own lines that some lessons run on.
 * @param {Draft[]} lessons
 */
export async function linesOf(lessons) {
  const read = await Promise.all(lessons.map(({ name, text }) => quick.ask("read", { name, text })));
  const names = read.map(({ value }) => String(value?.tree?.line).trim().toLowerCase().split(/[\\/]/).at(-1));
  return drafts().filter(({ line, name }) => line && names.includes(name.toLowerCase()));
}

/** @param {string} name */
async function fetchBytes(name) {
  const response = await fetch(name, { cache: "no-cache" });
  if (!response.ok) throw new Error(`${name}: HTTP ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

/**
 * The ways of handing out, each with what it is for.
 * @param {() => Draft[]} chosen
 * @param {string} stem of the files' names
 * @param {boolean} single offers a link too
 */
function ways(chosen, stem, single) {
  const status = h("div", { role: "status" });
  let mode = "";

  /** @type {(op: string, fields?: object, attached?: Uint8Array[]) => Promise<import("./engine.js").Answer>} */
  async function ask(op, fields = {}, attached = []) {
    const answer = await packer.ask(op, { lessons: chosen().map(({ name, text }) => ({ name, text })), files: lineFiles(), mode, ...fields }, attached);
    if (!answer.value) throw new Error(answer.problems.map(placed).join("\n") || t("course.none"));
    return answer;
  }

  /** @param {() => Promise<import("./dom.js").Child>} action */
  const attempt = (action) => async () => {
    status.replaceChildren(h("p", { class: "help" }, t("working")));
    const outcome = await action().catch((error) => h("p", { class: "note wrong help" }, error.message));
    status.replaceChildren(h("div", {}, outcome));
  };

  async function file() {
    const all = [...chosen(), ...await linesOf(chosen())];
    if (single && all.length === 1) saveDraft(all[0]);
    else download(`${stem}.zip`, (await ask("pack", { names: all.map(({ name }) => name) }, all.map(bytesOf))).data);
    return h("p", { class: "help" }, t("hand-out.saved"));
  }

  async function link() {
    const address = new URL(`index.html${mode && `?mode=${mode}`}#course=${(await ask("link")).value}`, location.href);
    const field = h("input", { "data-id": "link-text", readonly: true, value: address.href, onfocus: () => field.select() });
    // The clipboard is closed to a page served over plain HTTP; the field then shows the link.
    navigator.clipboard?.writeText(address.href).then(() => tell(t("hand-out.copied")), () => {});
    return [labelled(t("hand-out.address"), field), /^(localhost|127\.|\[::1\])/.test(address.hostname) && h("p", { class: "note warned" }, t("hand-out.loopback"))];
  }

  async function scorm() {
    const site = new TextDecoder().decode(await fetchBytes("studio/site.txt")).split("\n");
    /** @type {string[]} */
    const names = (await ask("scorm", { site })).value;
    download(`${stem}-scorm.zip`, (await ask("scorm", { names }, await Promise.all(names.map(fetchBytes)))).data);
    return h("p", { class: "help" }, t("hand-out.saved"));
  }

  /** @type {(id: string, icon: import("./dom.js").Icon, action: () => Promise<import("./dom.js").Child>) => HTMLElement[]} */
  const way = (id, icon, action) => [button(id, t(`hand-out.${id}`), attempt(action), { icon, primary: id === "file" }), h("p", { class: "help" }, t(`hand-out.${id}.about`))];
  /** @param {string} id */
  function changeMode(id) {
    mode = id;
    if (status.querySelector("input")) attempt(link)();
    else status.replaceChildren();
  }
  const modes = ["", "guided", "practice", "exam"].map((id) => ({ id, title: t(`mode.${id || "free"}`) }));
  return [
    labelled(t(single ? "hand-out.mode" : "course.mode"), select({ "data-id": "mode" }, modes, mode, changeMode)),
    h("div", { class: "ways" }, way("file", "save", file), single && way("link", "link", link), way("scorm", "pack", scorm)), status,
  ];
}

/** @param {import("./editor.js").Editor} editor */
export async function handOut(editor) {
  if (!await playable(editor)) return;
  const errors = editor.problems.filter(({ warning }) => !warning);
  dialog(t("hand-out"), "middling", () => [
    errors.map(({ message }) => h("p", { class: "note wrong" }, message)),
    ways(() => [editor.draft], editor.draft.name.replace(/\.ya?ml$/i, ""), true),
  ]);
}

/** @param {Draft[]} lessons */
export function handOutCourse(lessons) {
  const ordered = lessons.toSorted((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
  const chosen = new Set(ordered);
  dialog(t("course.hand-out"), "middling", () => [
    h("p", { class: "help" }, t("course.help")),
    h("ul", {}, ordered.map((draft) => h("li", {},
      checkbox(`include:${draft.name}`, draft.title ? `${draft.title} (${draft.name})` : draft.name, true, (on) => on ? chosen.add(draft) : chosen.delete(draft))))),
    ways(() => ordered.filter((draft) => chosen.has(draft)), t("course.file"), false),
  ]);
}
