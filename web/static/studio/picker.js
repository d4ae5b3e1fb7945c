// Picks a place or a piece of equipment on the line's diagram, or from the list under it.
import { panel } from "./diagram.js";
import { button, dialog, h } from "./dom.js";
import { t } from "./words.js";

/** The kind of thing on the diagram that each slot names. A route is picked from the list, and lights up. */
const KINDS = new Map(Object.entries({
  signal: "signal", home: "signal", circuit: "circuit", point: "point", crossing: "crossing", track: "track", place: "place", station: "place", route: "route",
}));

const kindOf = (/** @type {string} */ slot) => KINDS.get(slot.replace(/\{(own-)?|\}/g, ""));

/** @param {string} slot */
export const canPick = (slot) => Boolean(kindOf(slot));

/**
 * @param {import("./editor.js").Editor} editor
 * @param {string} slot
 * @param {string[]} names in full
 * @param {string} current
 * @param {(name: string) => void} chosen
 */
export function pick({ line }, slot, names, current, chosen) {
  if (!line) return;
  const kind = kindOf(slot);
  const list = h("div", { class: "candidates" });
  /** @type {() => void} */
  let close;
  const choose = (/** @type {string} */ name) => (close(), chosen(name));
  const things = /** @type {SVGElement[]} */ ([]);
  /** @param {string} name */
  const show = (name) => {
    view.showRoute(kind === "route" ? name : "");
    for (const thing of things) thing.classList.toggle("current", thing.dataset.thing === `${kind} ${name}`);
  };
  const view = panel(line.diagram, (place) => {
    const here = kind === "place" ? [] : names.filter((name) => name.startsWith(`${place.name}/`));
    list.replaceChildren(...(kind === "place" ? names : here).map((name) => {
      const candidate = button(`candidate:${name}`, kind === "place" ? name : name.slice(place.name.length + 1), () => choose(name), { primary: name === current });
      candidate.onfocus = candidate.onmouseenter = () => show(name);
      return candidate;
    }));
  });
  for (const thing of view.drawing.querySelectorAll("g")) {
    const name = names.find((one) => thing.dataset.thing === `${kind} ${one}`);
    if (!name) continue;
    things.push(thing);
    thing.classList.add("candidate");
    thing.onclick = () => choose(name);
  }
  dialog(`${t("pick")}: ${t(`slot.${slot.slice(1, -1)}`)}`, "picker", (closer) => {
    close = closer;
    return [view.element, h("p", { class: "help" }, t(kind === "route" ? "pick.route" : "pick.help")), list];
  });
  view.go((current || names[0] || "").split("/")[0]);
  show(current);
}
