// Plays the open lesson in the real game, in a frame, and records the instructor's play.
import { button, dialog, h, report, tell } from "./dom.js";
import { Engine, catalogue } from "./engine.js";
import { summary } from "./problems.js";
import { lang, t } from "./words.js";

/** @typedef {import("./editor.js").Editor} Editor */
/** @typedef {{moves: object[], result: {passed: boolean}, findings: string[]}} Transcript */

const POLL_MS = 300;
const scribe = new Engine();

/**
 * Waits for the lesson to be read, and says so if it cannot be played.
 * @param {Editor} editor
 */
export async function playable(editor) {
  await editor.settled;
  if (!editor.loads) report(t("not-playable"), summary(editor, Boolean(editor.tree)).map(({ where, message }) => `${where}: ${message}`));
  return editor.loads;
}

/**
 * @param {Editor} editor
 * @param {number} step from 1
 * @param {{title: string, help: string, keep?: (transcript: Transcript) => string, whole?: boolean}} purpose
 *   keep returns why it will not do, or ""; whole asks for a pass
 */
async function play(editor, step, { title, help, keep, whole }) {
  if (!await playable(editor)) return;
  const { name, text, files } = editor.files;
  const used = files.filter((file) => editor.text(["line"]).toLowerCase().trim().endsWith(file.name.toLowerCase()));
  const query = new URLSearchParams({ lesson: editor.text(["id"]).trim(), lang });
  const frame = Object.assign(h("iframe", { title: "Via Libera", src: `index.html?${query}`, onload: () => frame.focus() }), {
    vialiberaTrial: { step, files: [{ name, text }, ...used.map((file) => ({ ...file, name: editor.text(["line"]).trim() }))] },
  });
  const game = () => /** @type {any} */ (frame.contentWindow)?.vialibera;
  const status = h("p", { role: "status" }, help);
  const keeper = button("keep", t("record.keep"), async () => {
    const record = game()?.record();
    const { value, problems } = record ? await scribe.ask("transcribe", { text: JSON.stringify(record) }) : { value: null, problems: [] };
    const refusal = value ? keep?.(value) : problems[0]?.message ?? t("record.nothing");
    if (refusal) status.textContent = refusal;
    else element.close();
  }, { icon: "tick", primary: true, disabled: whole });
  const element = dialog(title, "trial", () => frame);
  element.querySelector("h2")?.after(status, keep ? keeper : "");
  const timer = setInterval(() => {
    const result = whole && game()?.view().result;
    if (!whole || keeper.disabled === !result?.passed) return;
    keeper.disabled = !result?.passed;
    status.textContent = keeper.disabled ? help : t("record.passed");
  }, POLL_MS);
  element.addEventListener("close", () => clearInterval(timer));
}

/**
 * @param {Editor} editor
 * @param {number} step from 1
 */
export const tryFrom = (editor, step) => play(editor, step, { title: t("try"), help: step > 1 ? t("try.help-from", { step }) : t("try.help") });

/** @param {Editor} editor */
export const recordSolution = (editor) => play(editor, 1, {
  title: t("solution.record"), help: t("record.help-solution"), whole: true,
  keep({ moves }) {
    if (!moves.length) return t("record.idle");
    editor.set(["solution"], moves);
    tell(t("record.kept", { count: moves.length }));
    return "";
  },
});

/** @param {Editor} editor */
export const recordMistake = (editor) => play(editor, 1, {
  title: t("mistake.record"), help: t("record.help-mistake"),
  keep({ moves, findings }) {
    const finding = findings.at(-1);
    if (!finding) return t("record.no-finding");
    let name = finding;
    for (let n = 2; editor.get(["mistakes", name]); n++) name = `${finding}-${n}`;
    editor.set(["mistakes", name], moves.length ? { finding, play: moves } : { finding });
    tell(t("record.mistake-kept", { title: catalogue.rules.find(({ id }) => id === finding)?.title }));
    return "";
  },
});
