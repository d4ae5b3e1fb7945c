// Files that reach the game through the page, and the report that leaves it for the printer.
"use strict";

/** @typedef {{name: string, data?: Uint8Array, error?: string, tooBig?: boolean}} Arrival */

/** The game refuses a larger zip, and takes no more than this at once. */
const COURSE_LIMIT = 128 << 20;

/** What the game has yet to collect. @type {Arrival[]} */
const arrivals = [];

/** @param {File[]} files are handed over together, since a lesson may need the line beside it */
async function receiveFiles(files) {
  let room = COURSE_LIMIT;
  arrivals.push(...await Promise.all(files.map(async (file) => {
    const { name, size } = file;
    if (size > room) return { name, tooBig: true };
    room -= size;
    return file.arrayBuffer().then((buffer) => ({ name, data: new Uint8Array(buffer) }), (error) => ({ name, error: error.name }));
  })));
}

function receiveLink() {
  if (location.hash.startsWith("#course=")) arrivals.push({ name: "#course", data: new TextEncoder().encode(location.hash) });
}

/** Starts to take links, and the drops that Ebitengine cannot. */
function receiveHandouts() {
  receiveLink();
  // A link pasted over the open game does not load the page again.
  addEventListener("hashchange", receiveLink);
  addEventListener("drop", (event) => {
    // A file that is not on the disk, such as a mail's attachment, may have no entry, and Ebitengine would crash.
    const items = [...event.dataTransfer?.items ?? []].filter(({ kind }) => kind === "file");
    if (items.every((item) => item.webkitGetAsEntry())) return;
    event.preventDefault();
    event.stopPropagation();
    receiveFiles([...event.dataTransfer.files]);
  }, { capture: true });
}

function pickFiles() {
  document.getElementById("picker")?.remove();
  // No filter on types: tablets grey out the extensions that they do not know, such as .yaml.
  const picker = Object.assign(document.createElement("input"), { id: "picker", type: "file", multiple: true, hidden: true });
  picker.onchange = () => receiveFiles([...picker.files]);
  document.body.append(picker);
  picker.click();
}

/** @param {string} html a whole document */
function printPage(html) {
  document.getElementById("printed")?.remove();
  const frame = Object.assign(document.createElement("iframe"), { id: "printed", tabIndex: -1, ariaHidden: "true", srcdoc: html });
  frame.sandbox = "allow-same-origin allow-modals";
  frame.onload = () => {
    frame.contentWindow.print();
    document.querySelector("canvas")?.focus();
  };
  document.body.append(frame);
}
