// The instructor's files, kept in the browser. Each has a key of its own, so that two tabs
// never overwrite each other's, and what cannot be read is left alone.
import { report } from "./dom.js";
import { t } from "./words.js";

/**
 * @typedef {object} Draft
 * @property {number} format
 * @property {string} key
 * @property {string} name of its file
 * @property {string} text
 * @property {boolean} line it is a line, and not a lesson
 * @property {string} title
 * @property {number} changed
 * @property {Record<string, any>} [form] that a line was generated from
 * @property {{text: string, bytes: string}} [opened] the file as it came, with one character for each byte
 */

const PREFIX = "vialibera/studio.draft.";
const FORMAT = 1;

/** @type {Map<string, Draft>} those that storage would not take */
const unstored = new Map();

addEventListener("beforeunload", (event) => unstored.size && event.preventDefault());

/** @returns {Draft[]} the latest first */
export function drafts() {
  const all = new Map();
  try {
    for (const key of Object.keys(localStorage).filter((name) => name.startsWith(PREFIX))) {
      const draft = parse(localStorage.getItem(key));
      if (draft) all.set(key.slice(PREFIX.length), { ...draft, key: key.slice(PREFIX.length) });
    }
  } catch {
    // Storage is blocked; store says so.
  }
  return [...new Map([...all, ...unstored]).values()].sort((a, b) => b.changed - a.changed);
}

/** @param {string | null} json */
function parse(json) {
  try {
    const draft = JSON.parse(json ?? "");
    return draft.format === FORMAT && typeof draft.text === "string" && typeof draft.name === "string" ? draft : undefined;
  } catch {
    return undefined;
  }
}

/** @param {string} key of an entry in storage */
export const draftKey = (key) => key.startsWith(PREFIX) ? key.slice(PREFIX.length) : undefined;

/** @param {Draft} draft */
export function store(draft) {
  draft.changed = Date.now();
  try {
    localStorage.setItem(PREFIX + draft.key, JSON.stringify(draft));
    unstored.delete(draft.key);
  } catch {
    if (!unstored.has(draft.key)) report(t("storage.title"), [t("storage.full")]);
    unstored.set(draft.key, draft);
  }
}

/** @param {Draft} draft */
export function discard(draft) {
  unstored.delete(draft.key);
  try {
    localStorage.removeItem(PREFIX + draft.key);
  } catch {
    // It never got there.
  }
}

/**
 * Numbers a file's name, if need be, so that no other draft has it.
 * @param {string} name
 * @param {string} [key] of the draft that is to have it
 */
export function freeName(name, key) {
  const taken = drafts().filter((draft) => draft.key !== key).map((draft) => draft.name.toLowerCase());
  let free = name;
  for (let n = 2; taken.includes(free.toLowerCase()); n++) free = name.replace(/(\.ya?ml)?$/i, `-${n}$1`);
  return free;
}

/**
 * @param {{name: string, text: string, line: boolean, title?: string}} file
 * @param {Uint8Array} [bytes] if it was opened from a file
 * @returns {Draft} an existing one, if it is the same file
 */
export function addDraft({ name, text, line, title = "" }, bytes) {
  const same = bytes && drafts().find((draft) => draft.name === name && draft.text === text);
  if (same) return same;
  const key = Date.now().toString(36) + Math.random().toString(36).slice(2, 8);
  const opened = bytes && { text, bytes: Array.from(bytes, (byte) => String.fromCharCode(byte)).join("") };
  const draft = { format: FORMAT, key, name: freeName(name), text, line, title, changed: 0, opened };
  store(draft);
  return draft;
}

/**
 * A draft's file. One that is unchanged keeps every byte; a changed one is UTF-8, with the
 * line ends that it came with.
 * @param {Draft} draft
 */
export function bytesOf({ text, opened }) {
  if (opened?.text === text) return Uint8Array.from(opened.bytes, (byte) => byte.charCodeAt(0));
  const mark = /^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)/.test(opened?.bytes ?? "") ? "\ufeff" : "";
  return new TextEncoder().encode(mark + (/\r\0?\n/.test(opened?.bytes ?? "") ? text.replaceAll("\n", "\r\n") : text));
}

/** The instructor's lines, among which a lesson finds its own. */
export const lineFiles = () => drafts().filter((draft) => draft.line).map(({ name, text }) => ({ name, text }));

/**
 * Turns a title into an id.
 * @param {string} title
 */
export const slug = (title) => title.normalize("NFD").toLowerCase().replace(/\p{M}/gu, "").replace(/[^a-z0-9]+/g, "-").slice(0, 40).replace(/^-|-$/g, "");
