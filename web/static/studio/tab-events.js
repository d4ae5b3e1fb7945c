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
      body: (path) => [commands(editor, [...path, "do"], t("event.do"), false), timing(editor, path, t("from-the-start")), bilingual(editor, [...path, "tell"], t("event.tell"), { lines: 1 })],
      adders: [
        { id: "add", label: t("event.add-failure"), make: command("fault track-circuit {circuit} occupied") },
        { id: "hold", label: t("event.add-hold"), make: command("hold signal {signal}") },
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
