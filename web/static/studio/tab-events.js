// What happens during a lesson: failures, messages to the trainee, and slow orders.
import { bilingual, cards, flag, input, row, section } from "./fields.js";
import { begin, nearStation, write } from "./grammar.js";
import { commands, condition } from "./sentences.js";
import { both, t } from "./words.js";

/** @typedef {import("./editor.js").Editor} Editor */

/**
 * The condition and the delay of an event or a move.
 * @param {Editor} editor
 * @param {import("./tree.js").Path} path
 * @param {string} none
 */
export const timing = (editor, path, none) =>
  row(condition(editor, [...path, "when"], t("when"), none), input(editor, [...path, "wait"], t("wait"), { placeholder: "0" }));

/**
 * Two events: one holds the home signal that a train is coming to, and one frees it once the train has stopped there.
 * @param {Editor} editor
 */
function holding(editor) {
  const [train] = begin(editor, "train {train} stopped").values;
  const { from, to } = editor.list(["trains"]).find(({ number }) => number === train) ?? {};
  const { places = [], routes = {} } = editor.line?.diagram ?? {};
  const [start, end] = [from, to].map((place) => places.findIndex(({ name }) => name.toLowerCase() === String(place).toLowerCase()));
  const station = nearStation(editor);
  const route = Object.keys(routes).find((name) => name.startsWith(`${station}/`) && routes[name].arrival && routes[name].up === start < end);
  const signal = route?.slice(0, route.lastIndexOf("-")) ?? begin(editor, "hold signal {signal}").values[0];
  return [{ do: `hold signal ${signal}` }, { when: `train ${train} stopped before signal ${signal}`, wait: "15", do: `free signal ${signal}` }];
}

/**
 * When a held signal is changed for another, the event that frees it follows.
 * @param {Editor} editor
 * @returns {(before: string, after: string) => void}
 */
const follow = (editor) => (before, after) => {
  const [old, signal] = [before, after].map((text) => /^hold signal (.+)/i.exec(text)?.[1]);
  editor.list(["events"]).forEach((event, i) => {
    if (!old || !signal || event.do !== `free signal ${old}`) return;
    editor.type(["events", i, "do"], `free signal ${signal}`);
    if (event.when?.endsWith(` signal ${old}`)) editor.type(["events", i, "when"], event.when.slice(0, -old.length) + signal);
  });
};

/** @param {Editor} editor */
export function eventsTab(editor) {
  const command = (/** @type {string} */ pattern) => () => ({ do: write(begin(editor, pattern)) });
  const slowOrder = () => {
    const km = Number.parseInt(editor.line?.diagram.places.find(({ name }) => name === nearStation(editor))?.km ?? "0");
    return { from: `${Math.max(0, km - 2)}+000`, to: `${Math.max(0, km - 2)}+300`, speed: "30" };
  };
  return [
    section(t("events"), t("events.help"), cards(editor, ["events"], {
      title: (i) => t("event.title", { number: i + 1 }),
      body: (path) => [commands(editor, [...path, "do"], t("event.do"), false, follow(editor)), timing(editor, path, t("from-the-start")), bilingual(editor, [...path, "tell"], t("event.tell"), { lines: 1 })],
      adders: [
        { id: "add", label: t("event.add-failure"), make: command("fault track-circuit {circuit} occupied") },
        { id: "hold", label: t("event.add-hold"), make: () => holding(editor) },
        { id: "tell", label: t("event.add-message"), make: () => ({ tell: both("event.message") }) },
      ],
    })),
    section(t("slow-orders"), "", cards(editor, ["slow-orders"], {
      compact: true, title: (i) => String(i + 1),
      body: (path) => row(["from", "to", "speed"].map((key) => input(editor, [...path, key], t(`slow.${key}`))), flag(editor, [...path, "workers"], t("slow.workers"))),
      adders: [{ label: t("slow.add"), make: slowOrder }],
    })),
  ];
}
