// The file itself, with its problems marked at their lines. A copy of the text lies behind
// the box and carries the numbers and the marks.
import { h } from "./dom.js";
import { t } from "./words.js";

/** @param {import("./editor.js").Editor} editor */
export function textBox(editor) {
  const behind = h("div", { class: "behind", "aria-hidden": "true" });
  const box = h("textarea", { "data-id": "text", "aria-label": t("tab.text"), spellcheck: "false", autocapitalize: "off", oninput: () => editor.write(box.value) });

  function refresh() {
    if (box.value !== editor.draft.text) box.value = editor.draft.text;
    const own = editor.problems.filter(({ file }) => file === editor.draft.name);
    const lines = box.value.split("\n");
    while (behind.children.length > lines.length) behind.lastChild?.remove();
    lines.forEach((line, i) => {
      const here = own.filter((problem) => problem.line === i + 1);
      const element = behind.children[i] ?? behind.appendChild(h("div"));
      if (element.textContent !== line) element.textContent = line;
      element.className = here.length ? here.every(({ warning }) => warning) ? "warned" : "wrong" : "";
    });
  }

  /** @param {{line: number, column: number}} place */
  function go({ line, column }) {
    const before = box.value.split("\n").slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
    box.focus({ preventScroll: true });
    box.setSelectionRange(before + column - 1, before + column - 1);
    behind.children[line - 1]?.scrollIntoView({ block: "center" });
  }

  refresh();
  return { element: h("div", { class: "code" }, behind, box), refresh, go };
}
