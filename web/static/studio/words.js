// The page's words. words.json and phrases.json give each in Italian, then in English.

/** @typedef {Record<string, [string, string]>} Words */

const LANG_KEY = "vialibera/studio.lang";
const load = async (/** @type {string} */ name) => (await fetch(new URL(name, import.meta.url), { cache: "no-cache" })).json();

/** @type {Words} */
let words = {};
/** @type {Record<string, Words>} the lesson language's sentences and names, in groups */
export let phrases = {};
export let lang = "it";

export async function loadWords() {
  [words, phrases] = await Promise.all([load("words.json"), load("phrases.json")]);
  let stored;
  try {
    stored = localStorage.getItem(LANG_KEY);
  } catch {
    // Blocked storage expresses no preference.
  }
  const asked = [new URLSearchParams(location.search).get("lang"), stored].find((name) => name === "it" || name === "en");
  document.documentElement.lang = lang = asked ?? (/^it\b/i.test(navigator.language) ? "it" : "en");
}

export function swapLanguage() {
  document.documentElement.lang = lang = lang === "it" ? "en" : "it";
  history.replaceState(null, "", location.pathname + location.hash);
  try {
    localStorage.setItem(LANG_KEY, lang);
  } catch {
    // It then lasts until the page is closed.
  }
}

/**
 * @param {string} id
 * @param {Record<string, unknown>} [values] for the names between braces
 * @param {string} [language]
 */
export function t(id, values = {}, language = lang) {
  if (!words[id]) throw new Error(`no words for ${id}`);
  return words[id][language === "it" ? 0 : 1].replace(/\{(\w+)\}/g, (_, name) => String(values[name]));
}

/**
 * A text for a lesson, in both languages.
 * @param {string} id
 * @param {Record<string, unknown>} [values]
 */
export const both = (id, values) => ({ it: t(id, values, "it"), en: t(id, values, "en") });

/**
 * @param {string} group
 * @param {string} name which is its own label if the group does not have it
 */
export const phrase = (group, name) => phrases[group]?.[name]?.[lang === "it" ? 0 : 1] ?? name;
