// An open draft. Its text is what counts: forms change its tree, and the Go code carries
// that into the text, leaving the rest of the file as it was.
import { tell } from "./dom.js";
import { freeName, lineFiles, store } from "./drafts.js";
import { Engine, quick } from "./engine.js";
import { asList, get, set } from "./tree.js";
import { lang } from "./words.js";

/** @typedef {import("./tree.js").Path} Path */
/** @typedef {import("./engine.js").Problem} Problem */

/** How long typing must rest before the lesson is played through. */
const CHECK_AFTER_MS = 600;
/** Changes to one field that follow each other this closely are undone together. */
const SAME_EDIT_MS = 2000;

/** The last few texts outlast a reload, in this tab alone. */
const HISTORY_KEY = "vialibera/studio.undo.";
const HISTORY_KEPT = 10;

const slow = new Engine();

export class Editor {
  /** @type {any} the file's values; null while its YAML is broken */
  tree = null;
  /** @type {import("./diagram.js").Line | null} the lesson's line, or the file itself */
  line = null;
  /** @type {Problem[]} */
  problems = [];
  loads = false;
  checking = true;
  /** @type {string[]} */
  past = [];
  /** @type {string[]} */
  future = [];
  /** Called when the forms must be drawn again. */
  onshape = () => {};
  /** Called when the problems or the history have changed. */
  onstatus = () => {};

  #work = Promise.resolve();
  #version = 0;
  #lastEdit = { what: "", at: 0 };
  #lineKey = "";
  #timer = 0;

  /** @param {import("./drafts.js").Draft} draft */
  constructor(draft) {
    this.draft = draft;
    try {
      const kept = JSON.parse(sessionStorage.getItem(HISTORY_KEY + draft.key) ?? "{}");
      if (kept.text === draft.text) this.past = kept.past;
    } catch {
      // There is then nothing to undo.
    }
  }

  /** What the Go code needs to load the file. */
  get files() {
    return { name: this.draft.name, text: this.draft.text, files: lineFiles() };
  }

  /** Resolves once every change so far is in the text. */
  get settled() {
    return this.#work;
  }

  /** @param {Path} path */
  get = (path) => get(this.tree, path);

  /** @param {Path} path */
  list = (path) => asList(this.get(path));

  /** @param {Path} path */
  text = (path) => typeof this.get(path) === "string" ? /** @type {string} */ (this.get(path)) : "";

  /** The kind of the trainee's seat, and its train or station. */
  get seat() {
    const [, kind = "cab", name = ""] = /^\s*(cab|desk|dco)\s*(.*?)\s*$/i.exec(this.text(["seat"])) ?? [];
    return { kind: kind.toLowerCase(), name };
  }

  /**
   * Changes a value as it is typed, which leaves the forms as they are.
   * @param {Path} path
   * @param {any} value
   */
  type(path, value) {
    this.tree = set(this.tree, path, value);
    this.#enqueue(async () => {
      const { value: text, problems } = await quick.ask("rewrite", { text: this.draft.text, tree: this.tree });
      if (text === null) tell(problems[0].message);
      else this.#keep(text, path.join("/"));
      return text === null;
    });
  }

  /**
   * Changes a value that the forms depend on.
   * @param {Path} path
   * @param {any} value
   */
  set(path, value) {
    this.type(path, value);
    this.#work = this.#work.then(() => void (this.#lastEdit.what = ""));
    this.onshape();
  }

  /** @param {string} text as typed in the text tab */
  write(text) {
    this.#keep(text, "text");
    this.reload();
  }

  /** Reads the text afresh. */
  reload() {
    return this.#enqueue(async () => true);
  }

  /** @param {"past" | "future"} towards */
  async travel(towards) {
    await this.#work;
    const text = this[towards].pop();
    if (text === undefined) return;
    this[towards === "past" ? "future" : "past"].push(this.draft.text);
    this.draft.text = text;
    this.#lastEdit.what = "";
    this.#store();
    await this.reload();
  }

  close() {
    clearTimeout(this.#timer);
    slow.stop();
    this.onshape = this.onstatus = () => {};
  }

  /**
   * @param {string} text
   * @param {string} what was edited
   */
  #keep(text, what) {
    if (text === this.draft.text) return;
    if (what !== this.#lastEdit.what || Date.now() - this.#lastEdit.at > SAME_EDIT_MS) this.past.push(this.draft.text);
    [this.#lastEdit, this.future, this.draft.text] = [{ what, at: Date.now() }, [], text];
    this.#store();
  }

  #store() {
    store(this.draft);
    try {
      sessionStorage.setItem(HISTORY_KEY + this.draft.key, JSON.stringify({ text: this.draft.text, past: this.past.slice(-HISTORY_KEPT) }));
    } catch {
      // Undo then lasts only as long as the page.
    }
  }

  /**
   * Runs a change and then reads the result, unless a later change has come meanwhile.
   * @param {() => Promise<boolean>} change tells whether the tree must be taken from the text
   */
  #enqueue(change) {
    const version = ++this.#version;
    const current = () => version === this.#version;
    clearTimeout(this.#timer);
    this.checking = true;
    this.onstatus();
    return this.#work = this.#work.then(async () => {
      const fromText = current() && await change();
      const answer = current() && await quick.ask("read", this.files);
      if (!answer || !current()) return;
      if (fromText) this.tree = answer.value?.tree ?? null;
      [this.problems, this.loads] = [answer.problems, Boolean(answer.value?.loads)];
      this.#describe(answer.value?.line);
      if (await this.#loadLine() || fromText) this.onshape();
      if (this.checking = this.loads || !current()) this.#timer = setTimeout(() => this.#check(current), CHECK_AFTER_MS);
      this.onstatus();
    });
  }

  /**
   * Keeps what the list of drafts shows. A lesson that was made here is named after its id.
   * @param {boolean} isLine
   */
  #describe(isLine) {
    if (!this.tree) return;
    const { draft } = this;
    const title = draft.form?.name || this.text(["name"]) || this.text(["title", lang]) || this.text(["title", "it"]) || this.text(["title", "en"]) || this.text(["title"]);
    const id = /^[\w-]+$/.exec(this.text(["id"]))?.[0];
    const name = id && !isLine && !draft.opened ? freeName(`${id}.yaml`, draft.key) : draft.name;
    if (title !== draft.title || name !== draft.name || isLine !== draft.line) store(Object.assign(draft, { title, name, line: isLine }));
  }

  /** @returns {Promise<boolean>} whether the line is another than before */
  async #loadLine() {
    const name = this.draft.line ? this.draft.name : this.text(["line"]).trim();
    const files = lineFiles();
    const key = JSON.stringify([lang, name, files]);
    if (key === this.#lineKey) return false;
    const { value } = await quick.ask("line", { name, files });
    // A line that is broken for a moment keeps its last picture.
    [this.#lineKey, this.line] = [key, value ?? (this.draft.line ? this.line : null)];
    return true;
  }

  /** @param {() => boolean} current */
  async #check(current) {
    if (!current()) return;
    slow.stop();
    const { problems } = await slow.ask("check", this.files);
    if (!current()) return;
    [this.problems, this.checking] = [problems, false];
    this.onstatus();
  }
}
