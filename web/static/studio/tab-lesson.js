// The lesson as a whole: its words, its line and seat, and the rules that it cites.
import { lineFiles, slug } from "./drafts.js";
import { catalogue } from "./engine.js";
import { bilingual, chips, choice, flag, fold, input, row, section } from "./fields.js";
import { namesOf } from "./grammar.js";
import { phrase, t } from "./words.js";

/** @typedef {import("./editor.js").Editor} Editor */

export const lineChoices = () => [
  ...catalogue.lines.map(({ id, title }) => ({ id, title, group: t("built-in") })),
  ...lineFiles().map(({ name }) => ({ id: name, title: name, group: t("your-lines") })),
];

/**
 * @param {import("./diagram.js").Line | null} line
 * @returns {import("./dom.js").Choice[]} the regulators' seats
 */
export function deskChoices(line) {
  const places = line?.diagram.places ?? [];
  return [
    ...places.filter(({ station }) => station).map(({ name }) => ({ id: `desk ${name}`, title: t("seat.desk", { name }) })),
    ...places.some(({ remote }) => remote) ? [{ id: "dco", title: t("seat.dco") }] : [],
  ];
}

/**
 * Changes the seat. A solution that only hands it to a stand-in follows.
 * @param {Editor} editor
 * @param {string} seat
 */
function changeSeat(editor, seat) {
  if (editor.list(["solution"]).length === 1 && /^(drive|work)$/i.test(editor.text(["solution", 0, "do", 0]))) {
    editor.type(["solution", 0, "do"], seat.startsWith("cab") ? "drive" : "work");
  }
  editor.set(["seat"], seat);
}

/** @param {Editor} editor */
export function lessonTab(editor) {
  const cabs = namesOf(editor, "{train}").map((name) => ({ id: `cab ${name}`, title: t("seat.cab", { name }) }));
  const named = (/** @type {string} */ key, /** @type {string[]} */ ids) => ids.map((id, i) => ({ id: i || editor.text([key]) ? id : "", title: t(`${key}.${id}`) }));
  const regimes = [{ id: "", title: t("usual") }, ...["EDCO", "J", "Aut"].map((id) => ({ id, title: id }))];
  const stations = editor.line?.diagram.places.filter(({ remote }) => remote) ?? [];
  return [
    section(t("lesson.words"), t("lesson.words.help"),
      bilingual(editor, ["title"], t("lesson.title"), { lines: 1 }),
      bilingual(editor, ["briefing", "situation"], t("lesson.situation")),
      bilingual(editor, ["briefing", "aim"], t("lesson.aim")),
      bilingual(editor, ["briefing", "rule"], t("lesson.rule")),
      chips(editor, ["cites"], t("lesson.cites"), catalogue.cites)),
    section(t("lesson.scene"), "",
      row(choice(editor, ["line"], t("line"), lineChoices()),
        choice(editor, ["seat"], t("seat"), [...cabs, ...deskChoices(editor.line)], (seat) => changeSeat(editor, seat)),
        input(editor, ["start"], t("lesson.start"), { placeholder: "08:00" }),
        choice(editor, ["weather"], t("weather"), named("weather", ["day", "night", "fog"])),
        input(editor, ["minutes"], t("lesson.minutes"), { placeholder: "10" })),
      fold("lesson", t("more"),
        row(input(editor, ["id"], t("lesson.id"), { wide: true, done: (id) => editor.set(["id"], slug(id)) }),
          input(editor, ["limit"], t("lesson.limit")),
          choice(editor, ["rail"], t("rail"), named("rail", ["dry", "slippery"])),
          flag(editor, ["vigilance"], t("lesson.vigilance"))),
        row(stations.map(({ name }) => choice(editor, ["regimes", name.toLowerCase()], t("lesson.regime", { name }), regimes))),
        chips(editor, ["systems"], t("lesson.systems"), (editor.line?.vocabulary.systems ?? []).map((id) => ({ id, title: phrase("systems", id) }))))),
  ];
}
