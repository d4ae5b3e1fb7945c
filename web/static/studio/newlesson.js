// Starts a lesson: from a few answers, or as a copy of a built-in one.
import { button, dialog, h, labelled, redraw, select } from "./dom.js";
import { addDraft, lineFiles, slug } from "./drafts.js";
import { catalogue, quick } from "./engine.js";
import { row } from "./fields.js";
import { deskChoices, lineChoices } from "./tab-lesson.js";
import { usualStock } from "./tab-trains.js";
import { both, lang, t } from "./words.js";

/** @typedef {import("./diagram.js").Line} Line */

const TRAIN = "6701";
/** How near a desk's first train is when the trainee sits down, in metres. */
const APPROACH = 2500;

/**
 * A lesson that already plays: one train, and the steps that bring it to the next place.
 * @param {Line} line
 * @param {string} seat
 */
function skeleton(line, seat) {
  const { places, routes } = line.diagram;
  const train = (/** @type {string} */ from, /** @type {string} */ to) => [{ number: TRAIN, stock: usualStock(line), from, to }];
  if (seat.startsWith("cab")) {
    const end = places.findIndex(({ station, platform }, i) => i > 0 && station && (platform || i === places.length - 1));
    const [from, to] = [places.slice(0, end).findLast(({ platform }) => platform) ?? places[0], places[end]].map(({ name }) => name);
    return {
      briefing: { aim: both("skeleton.cab-aim", { from, to }) }, trains: train(from, to), solution: [{ do: "drive" }],
      steps: [
        { say: both("skeleton.leave", { key: "{control:doors}" }), point: "doors", until: `train ${TRAIN} leaves ${from}` },
        { say: both("skeleton.stop", { to }), until: `train ${TRAIN} stopped at ${to}` },
      ],
    };
  }
  const at = seat === "dco" ? places.findIndex(({ remote }) => remote) : places.findIndex(({ name }) => seat === `desk ${name}`);
  const to = places[at].name;
  const from = (places.slice(0, at).findLast(({ station }) => station) ?? places.slice(at + 1).find(({ station }) => station))?.name ?? to;
  const arrivals = Object.entries(routes).filter(([name, { arrival, up }]) => name.startsWith(`${to}/`) && arrival && up === at > 0 && !/d-/.test(name.slice(to.length)));
  const [route, { track }] = arrivals.find(([, { speed }]) => !speed) ?? arrivals[0];
  const own = route.slice(to.length + 1);
  return {
    briefing: { aim: both("skeleton.desk-aim", { train: TRAIN, from, track }) },
    trains: [{ ...train(from, to)[0], calls: [{ at: to, track }] }], begin: `train ${TRAIN} within ${APPROACH} m of ${to}`, solution: [{ do: "work" }],
    steps: [
      { say: both("skeleton.route", { route: own }), point: `${seat === "dco" ? `${to} ` : ""}route ${own}`, until: `route ${route} cleared` },
      { say: both("skeleton.watch", { track }), until: `route ${route} released` },
    ],
  };
}

/** @param {string} [lineName] */
export function newLesson(lineName = "udine-cividale") {
  const titles = ["it", "en"].map((language) => h("input", { "data-id": `new-title/${language}`, lang: language, autofocus: language === lang, autocomplete: "off" }));
  const seats = h("div");
  /** @type {Line | null} */
  let line = null;
  let seat = `cab ${TRAIN}`;

  /** @param {string} name */
  async function chooseLine(name) {
    [lineName, create.disabled] = [name, true];
    line = (await quick.ask("line", { name, files: lineFiles() })).value;
    const choices = [{ id: `cab ${TRAIN}`, title: t("seat.new-cab") }, ...deskChoices(line)];
    seat = choices.some(({ id }) => id === seat) ? seat : choices[0].id;
    redraw(seats, line ? labelled(t("seat"), select({ "data-id": "new-seat" }, choices, seat, (id) => seat = id)) : h("p", { class: "note wrong" }, t("line.broken")));
    create.disabled = !line;
  }

  const create = button("create", t("create"), async () => {
    const given = Object.fromEntries(titles.filter(({ value }) => value.trim()).map(({ lang: language, value }) => [language, value.trim()]));
    /** @type {Record<string, string>} */
    const title = Object.keys(given).length ? given : both("skeleton.title");
    const id = slug(title[lang] ?? title.it ?? title.en) || "lesson";
    const tree = { format: "1", id, title, line: lineName, seat, start: "08:00", ...skeleton(/** @type {Line} */ (line), seat) };
    const { value: text } = await quick.ask("rewrite", { text: `# ${t("skeleton.comment")}\n`, tree });
    element.close();
    location.hash = addDraft({ name: `${id}.yaml`, text, line: false }).key;
  }, { primary: true });
  const element = dialog(t("new.lesson"), "small", () => [
    titles.map((field) => labelled(`${t("lesson.title")} (${t(`language.${field.lang}`)})`, field)),
    row(labelled(t("line"), select({ "data-id": "new-line" }, lineChoices(), lineName, chooseLine)), seats),
    h("p", { class: "help" }, t("new.lesson.help")), h("footer", {}, create),
  ]);
  chooseLine(lineName);
}

/** The courses' numbers in the game's order. */
const COURSES = [1, 7, 8, 9, 2, 3, 4, 5, 6];

export function copyBuiltin() {
  const copy = (/** @type {string} */ id, /** @type {boolean} */ line) => async () => {
    const { value } = await quick.ask("builtin", { name: id });
    const name = `${id}-${t("copy-suffix")}`;
    element.close();
    location.hash = addDraft({ name: `${name}.yaml`, text: value.replace(/^id: .*/m, `id: ${name}`), line }).key;
  };
  /** @type {(title: string, choices: import("./dom.js").Choice[], line: boolean) => HTMLElement} */
  const list = (title, choices, line) => h("section", {}, h("h3", {}, title), choices.map(({ id, title: name }) => button(`builtin:${id}`, name, copy(id, line))));
  const element = dialog(t("new.copy"), "wide", () => h("div", { class: "columns" },
    COURSES.map((course) => list(t(`course.${course}`), catalogue.lessons.filter(({ group }) => Number(group) === course), false)), list(t("lines"), catalogue.lines, true)));
}
