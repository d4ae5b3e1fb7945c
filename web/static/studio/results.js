// Trainees' records, simulated again and tabulated.
import { button, download, fileButton, h, redraw, table } from "./dom.js";
import { drafts, lineFiles } from "./drafts.js";
import { Engine, placed } from "./engine.js";
import { row, section } from "./fields.js";
import { t } from "./words.js";

/** @typedef {{title: string, heads: string[], rows: string[][] | null}} Sheet */

/** @type {File[]} what has been given since the page was loaded */
let given = [];

/**
 * @param {Sheet} sheet
 * @param {boolean[]} [doubts] by row
 */
const drawSheet = ({ title, heads, rows }, doubts = []) => rows?.length ? section(title, "",
  table(title, [heads, ...rows.map((cells, i) => cells.map((cell) => doubts[i] ? h("span", { class: "wrong" }, String(cell)) : String(cell)))])) : null;

/** @returns {import("./main.js").Page} */
export function resultsPage() {
  const engine = new Engine();
  const status = h("p", { role: "status", class: "help", "data-id": "results-status" });
  const [actions, tables] = [h("div"), h("div", { "data-id": "results" })];
  const lessons = drafts().filter(({ line }) => !line).map(({ name, text }) => ({ name, text }));
  /** @type {Promise<unknown>} */
  let work = engine.ask("results", { lessons, files: lineFiles() });
  let closed = false;

  /** @param {import("./engine.js").Answer} [answer] */
  function draw(answer) {
    const { grid, rules, records, doubts = [] } = answer?.value ?? {};
    const forget = () => {
      given = [];
      dispatchEvent(new Event("hashchange"));
    };
    status.textContent = answer ? t("results.count", { count: doubts.length, doubts: doubts.filter(Boolean).length }) : "";
    redraw(actions, row(fileButton("record-files", ".json,.zip,.yaml,.yml", drop, (ask) => button("add-records", t("results.add"), ask, { icon: "open", primary: true })),
      answer && [button("csv", t("results.csv"), () => download(t("results.csv-name"), answer.data), { icon: "save" }),
        button("print", t("print"), () => print(), { icon: "print" }), button("forget", t("results.forget"), forget)]));
    redraw(tables, answer?.problems.length ? section(t("results.unreadable"), "", answer.problems.map((problem) => h("p", { class: "note warned" }, placed(problem)))) : null,
      grid && [drawSheet(grid), drawSheet(rules), drawSheet(records, doubts)]);
  }

  /** @param {File[]} files */
  function verify(files) {
    work = work.then(async () => {
      let answer;
      for (const [i, file] of files.entries()) {
        if (closed) return;
        status.textContent = t("results.progress", { number: i + 1, count: files.length });
        // A folder, or a file that has since gone, has no bytes to give.
        const data = await file.arrayBuffer().catch(() => new ArrayBuffer(0));
        answer = await engine.ask("results", { names: [file.name] }, [new Uint8Array(data)]);
      }
      if (answer) draw(answer);
    });
  }

  /** @param {File[]} files */
  function drop(files) {
    given.push(...files);
    verify(files);
    return true;
  }

  draw();
  verify([...given]);
  return {
    heading: h("h1", {}, t("results")), drop,
    element: h("main", { class: "start" }, h("section", { class: "part" }, h("p", { class: "help" }, t("results.help")), actions, status), tables,
      section(t("results.proves"), t("results.proves.help"))),
    close() {
      closed = true;
      engine.close();
    },
  };
}
