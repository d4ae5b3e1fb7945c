// A line as its panel and its control tables.
import { panel } from "./diagram.js";
import { h, redraw, table } from "./dom.js";
import { t } from "./words.js";

/** The place last looked at, which a new drawing keeps in view. */
let shown = "";

/**
 * @param {import("./diagram.js").Line | null} line
 * @returns {{element: HTMLElement, routes: HTMLElement, settle: () => void}} settle needs the elements to be on the page
 */
export function lineView(line) {
  const routes = h("div", { class: "routes" });
  if (!line) return { element: h("p", { class: "help" }, t("line.broken")), routes, settle() {} };
  const view = panel(line.diagram, ({ name, station, table: rows }) => {
    const title = t("line.table", { name });
    const used = rows[0].map((_, column) => rows.slice(1).some((cells) => cells[column] !== "–"));
    shown = name;
    redraw(routes, station && [h("h2", {}, title), table(title, rows.map((cells) => cells.filter((_, column) => used[column]))), h("p", { class: "help" }, line.legend.trim())]);
    routes.querySelectorAll("tbody tr").forEach((row, i) => row.addEventListener("mouseenter", () => view.showRoute(`${name}/${rows[i + 1][0]}`)));
  });
  const { places } = line.diagram;
  const first = places.find(({ name }) => name === shown) ?? places.find(({ station }, i) => station && i > 0) ?? places[0];
  return { element: view.element, routes, settle: () => view.go(first.name) };
}
