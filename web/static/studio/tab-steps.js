// The steps: what the trainee is told, and what completes each.
import { button } from "./dom.js";
import { catalogue } from "./engine.js";
import { bilingual, cards, chips, flag, fold, section } from "./fields.js";
import { condition, pointer } from "./sentences.js";
import { tryFrom } from "./trial.js";
import { t } from "./words.js";

/** @param {import("./editor.js").Editor} editor */
export const stepsTab = (editor) => section(t("tab.steps"), t("steps.help"), cards(editor, ["steps"], {
  ordered: true,
  title: (i) => t("step.title", { number: i + 1 }),
  tools: (i) => button(`steps/${i}:try`, t("try.here"), () => tryFrom(editor, i + 1), { icon: "play" }),
  body: (path) => [
    bilingual(editor, [...path, "say"], t("step.say"), { keys: true }),
    condition(editor, [...path, "until"], t("step.until"), t("step.only-read")),
    pointer(editor, [...path, "point"]),
    fold(path.join("/"), t("step.more"),
      bilingual(editor, [...path, "hint"], t("step.hint"), { keys: true }),
      condition(editor, [...path, "too-late"], t("step.too-late"), t("never")),
      flag(editor, [...path, "pause"], t("step.pause")),
      chips(editor, [...path, "allow"], t("step.allow"), catalogue.rules)),
  ],
  adders: [{ label: t("step.add"), make: () => ({}) }],
}));
