// Puts the checker's problems into the words of the forms, which show no keys or ids.
import { catalogue, placed } from "./engine.js";
import { t } from "./words.js";

/** @typedef {import("./engine.js").Problem} Problem */

/** The labels of the keys that messages name. */
const LABELS = new Map(Object.entries({
  say: "step.say", until: "step.until", "too-late": "step.too-late", limit: "lesson.limit", begin: "begin", when: "when", do: "event.do",
  title: "lesson.title", start: "lesson.start", steps: "tab.steps", trains: "tab.trains", solution: "solution", from: "train.from", to: "train.to",
}));

/** The keys of the file that each tab holds. The first tab has the rest. */
const TABS = { trains: ["trains", "shift", "begin", "relieve"], events: ["events", "slow-orders"], steps: ["steps"], solution: ["solution", "mistakes"] };

/** @param {Problem} problem */
export const tabOf = ({ path }) => !path ? "text" : Object.entries(TABS).find(([, keys]) => keys.includes(path[0]))?.[0] ?? "lesson";

/** @param {Problem} problem */
export const inFormWords = ({ message }) => message
  .replace(/([«"])([a-z-]+)([»"])/g, (whole, open, key, close) => LABELS.has(key) ? open + t(LABELS.get(key) ?? "") + close : whole)
  .replace(/(?<=(finding|rilievo) )[a-z-]+/g, (id) => catalogue.rules.find((rule) => rule.id === id)?.title ?? id);

/**
 * Lists each message once, with where it is first and how often it comes.
 * @param {import("./editor.js").Editor} editor
 * @param {boolean} forms false gives the file's lines and words
 */
export function summary({ problems, draft }, forms) {
  /** @param {Problem} problem */
  function where(problem) {
    if (!forms || !problem.path) return placed({ ...problem, file: problem.file === draft.name ? "" : problem.file, message: "" });
    const [key, index] = problem.path;
    const number = Number(index) + 1;
    return number && (key === "steps" || key === "events") ? t(key === "steps" ? "step.title" : "event.title", { number }) : t(`tab.${tabOf(problem)}`);
  }
  return problems.filter((problem, i) => !forms || problems.findIndex(({ message }) => message === problem.message) === i).map((problem) => {
    const count = forms ? problems.filter(({ message }) => message === problem.message).length - 1 : 0;
    return { problem, where: count ? t("elsewhere", { place: where(problem), count }) : where(problem), message: forms ? inFormWords(problem) : problem.message };
  });
}
