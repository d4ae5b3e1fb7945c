// The trains, steps and solution that a new lesson starts with.
import { usualStock } from "./tab-trains.js";
import { t } from "./words.js";

/** @typedef {import("./diagram.js").Line} Line */

export const TRAIN = "6701";
/** How near a desk's first train is when the trainee sits down, in metres. */
const APPROACH = 2500;

/**
 * A lesson that already plays: one train, and the steps that bring it to the next place.
 * @param {Line} line
 * @param {string} seat
 * @param {string[]} languages of its texts
 */
export function skeleton(line, seat, languages) {
  /** @type {(id: string, values: Record<string, unknown>) => Record<string, string>} */
  const both = (id, values) => Object.fromEntries(languages.map((language) => [language, t(id, values, language)]));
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
