// The solution and the typical mistakes, which are recorded by playing and can then be corrected.
import { button, h } from "./dom.js";
import { catalogue } from "./engine.js";
import { cards, choice, fold, holder, row, section } from "./fields.js";
import { commands } from "./sentences.js";
import { timing } from "./tab-events.js";
import { isMap } from "./tree.js";
import { recordMistake, recordSolution } from "./trial.js";
import { t } from "./words.js";

/** @typedef {import("./editor.js").Editor} Editor */

/**
 * @param {Editor} editor
 * @param {import("./tree.js").Path} path
 */
const moves = (editor, path) => cards(editor, path, {
  compact: true, ordered: true, title: (i) => String(i + 1),
  body: (move) => [timing(editor, move, t("move.next")), commands(editor, [...move, "do"], t("move.do"), true)],
  adders: [{ label: t("move.add"), make: () => ({ do: editor.seat.kind === "cab" ? "drive" : "work" }) }],
});

/** @param {Editor} editor */
export function solutionTab(editor) {
  const names = isMap(editor.get(["mistakes"])) ? Object.keys(editor.get(["mistakes"])) : [];
  return [
    section(t("solution"), t("solution.help"),
      row(button("record-solution", t("solution.record"), () => recordSolution(editor), { icon: "record", primary: true })),
      moves(editor, ["solution"])),
    section(t("mistakes"), t("mistakes.help"),
      names.map((name) => holder(["mistakes", name], "card",
        h("div", { class: "head" }, h("h3", {}, catalogue.rules.find(({ id }) => id === name.replace(/-\d+$/, ""))?.title ?? name),
          button(`mistakes/${name}:remove`, `${t("remove")}: ${name}`, () => editor.set(["mistakes", name], ""), { icon: "remove", bare: true })),
        h("div", { class: "body" }, choice(editor, ["mistakes", name, "finding"], t("mistake.finding"), catalogue.rules),
          fold(`mistakes/${name}`, t("mistake.moves"), moves(editor, ["mistakes", name, "play"]))))),
      row(button("record-mistake", t("mistake.record"), () => recordMistake(editor), { icon: "record" }))),
  ];
}
