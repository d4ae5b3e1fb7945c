// Asks the Go code. Quick questions and slow ones go to different workers, so that playing
// a lesson through never holds up typing.
import { lang, t } from "./words.js";

/** @typedef {{file: string, line: number, column: number, warning: boolean, message: string, path: string[] | null}} Problem */
/** @typedef {{value: any, problems: Problem[], data: Uint8Array<ArrayBuffer>}} Answer */

/** @type {WebAssembly.Module} */
let module;

export async function loadEngine() {
  const response = await fetch(new URL("studio.wasm", import.meta.url), { cache: "no-cache" });
  if (!response.ok) throw new Error(`studio.wasm: HTTP ${response.status}`);
  module = await WebAssembly.compile(await response.arrayBuffer());
}

export class Engine {
  /** @type {Worker | undefined} */
  #worker;
  /** @type {((answer: Answer) => void)[]} */
  #waiting = [];

  /**
   * @param {string} op
   * @param {Record<string, unknown>} [fields]
   * @param {Uint8Array[]} [attached] one for each of fields.names
   * @returns {Promise<Answer>}
   */
  ask(op, fields = {}, attached = []) {
    this.#worker ??= this.#start();
    this.#worker.postMessage({ module, request: JSON.stringify({ op, lang, ...fields }), attached });
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  #start() {
    const worker = new Worker(new URL("worker.js", import.meta.url));
    worker.onerror = ({ message }) => this.stop(message);
    worker.onmessage = ({ data: { answer, data, error } }) => error ? this.stop(error) : this.#waiting.shift()?.({ ...JSON.parse(answer), data });
    return worker;
  }

  /** Gives up whatever is still being worked out. */
  stop(detail = "") {
    if (this.#waiting.length) this.close(detail);
  }

  /** Ends the worker. The next question starts the code afresh. */
  close(detail = "") {
    this.#worker?.terminate();
    this.#worker = undefined;
    const problem = { file: "", line: 0, column: 0, warning: false, message: t("crashed", { detail }), path: null };
    for (const resolve of this.#waiting.splice(0)) resolve({ value: null, problems: [problem], data: new Uint8Array() });
  }
}

export const quick = new Engine();

/** @param {Problem} problem */
export const placed = ({ file, line, message }) => [file, line && t("at-line", { line }), message].filter((part) => part).join(" · ");

/** @type {Record<"lessons" | "lines" | "stocks" | "rules" | "controls" | "cites", import("./dom.js").Choice[]>} what is built in */
export let catalogue;

export async function loadCatalogue() {
  const { value, problems } = await quick.ask("catalogue");
  if (!value) throw new Error(problems[0].message);
  catalogue = value;
}
