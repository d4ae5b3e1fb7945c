// Reads and changes a file's values by path. As in the lesson format, a lone value counts
// as a list of one, and an empty value as an absent one.

/** @typedef {(string | number)[]} Path */

/** @param {any} value @returns {any[]} */
export const asList = (value) => Array.isArray(value) ? value : value ? [value] : [];

/** @param {any} value */
export const isMap = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

/** @param {any} value */
export const isYes = (value) => /^(yes|true|s[iì])$/i.test(String(value).trim());

/**
 * @param {any} tree
 * @param {Path} path
 * @returns {any}
 */
export const get = (tree, path) =>
  path.reduce((value, key) => typeof key === "number" ? asList(value)[key] : isMap(value) && Object.hasOwn(value, key) ? value[key] : undefined, tree);

/**
 * @param {any} tree
 * @param {Path} path
 * @param {any} value
 * @returns {any} a copy of the tree, with the value in its place
 */
export function set(tree, [key, ...rest], value) {
  if (key === undefined) return value;
  const inner = set(get(tree, [key]), rest, value);
  if (typeof key === "number") {
    const list = Object.assign([...asList(tree)], { [key]: inner });
    return Array.isArray(tree) || list.length > 1 ? list : inner;
  }
  const map = { ...(isMap(tree) ? tree : {}), [key]: inner };
  if (!inner || !Object.keys(inner).length) delete map[key];
  return map;
}
