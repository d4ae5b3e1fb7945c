// The launch page of a SCORM 1.2 package. It holds the game in a frame, watches it
// through window.vialibera.view(), and tells the LMS the best result of its one lesson.
"use strict";

/** @typedef {{passed: boolean, score: number, findings: {rule: string}[]}} Result */
/** @typedef {{screen: string, lesson: string, result: ?Result, trainee?: string, mode?: string}} View */

(() => {
  const POLL_MS = 250;
  /** Browsers may drop what is sent while a page closes, so the time is also saved this often. */
  const SAVE_MS = 60_000;
  const RETRY_MS = 5000;
  const LONGEST_NAME = 60;
  const MOST_FINDINGS = 20;
  const PLAY_SCREENS = ["cab", "desk", "dco"];

  const root = document.documentElement;
  const { lesson, mode, namesake } = root.dataset;
  const frame = /** @type {HTMLIFrameElement} */ (document.getElementById("game"));
  const launched = performance.now();

  /**
   * Looks for the LMS in a window and those that hold it.
   * @param {?Window} start
   */
  function findAPI(start) {
    for (let w = start; w; w = w.parent === w ? null : w.parent) {
      try {
        if (w.API?.LMSInitialize) return w.API;
      } catch {
        // A window of another site cannot be read, but the one that holds it may.
      }
    }
    return null;
  }

  /** @returns the LMS, once it has begun a session, or null */
  function connect() {
    const api = findAPI(window) ?? findAPI(window.opener) ?? findAPI(window.top.opener);
    try {
      return String(api?.LMSInitialize("")) === "true" ? api : null;
    } catch {
      return null;
    }
  }

  let lms = connect();
  const get = (/** @type {string} */ name) => String(lms?.LMSGetValue(name) ?? "");
  const set = (/** @type {string} */ name, /** @type {unknown} */ value) => String(lms.LMSSetValue(name, String(value))) === "true";

  const credited = Boolean(lms) && get("cmi.core.credit") !== "no-credit" && !["browse", "review"].includes(get("cmi.core.lesson_mode"));

  /** The best result so far, in this session or an earlier one. */
  const best = { status: get("cmi.core.lesson_status"), score: parseFloat(get("cmi.core.score.raw")) };
  // Moodle records a SCO that finishes as "not attempted" as completed.
  if (!["passed", "failed"].includes(best.status)) best.status = "incomplete";

  let saved = true;
  let savedAt = 0;

  /** @returns {string} the time since the launch, as HHHH:MM:SS */
  function sessionTime() {
    const seconds = Math.round((performance.now() - launched) / 1000);
    const digits = (/** @type {number} */ n, width = 2) => String(Math.floor(n)).padStart(width, "0");
    return `${digits(Math.min(9999, seconds / 3600), 4)}:${digits(seconds / 60 % 60)}:${digits(seconds % 60)}`;
  }

  function save() {
    if (!lms) return;
    savedAt = performance.now();
    saved = false;
    try {
      const accepted = [];
      if (credited) {
        if (best.score >= 0) {
          set("cmi.core.score.min", 0); // an LMS need not support the range
          set("cmi.core.score.max", 100);
          accepted.push(set("cmi.core.score.raw", best.score));
        }
        accepted.push(set("cmi.core.lesson_status", best.status));
        // Without this an LMS may begin a new attempt, in which the best result is unknown.
        set("cmi.core.exit", "suspend");
      }
      set("cmi.core.session_time", sessionTime());
      saved = String(lms.LMSCommit("")) === "true" && accepted.every(Boolean);
    } catch (error) {
      console.warn(error);
    }
  }

  /** @param {Result} result */
  function report({ passed, score, findings }) {
    const status = passed ? "passed" : "failed";
    if (status === best.status) best.score = Math.max(score, best.score || 0);
    else if (best.status !== "passed") Object.assign(best, { status, score });
    save();
    // Interactions are optional, so an LMS that has none gives no count.
    const count = parseInt(get("cmi.interactions._count"), 10);
    if (Number.isNaN(count) || findings.length === 0) return;
    findings.slice(0, MOST_FINDINGS).forEach(({ rule }, i) => {
      set(`cmi.interactions.${count + i}.id`, rule);
      set(`cmi.interactions.${count + i}.type`, "performance");
      set(`cmi.interactions.${count + i}.result`, "wrong");
    });
    save();
  }

  /** @returns {string} "Mario Rossi (ID)": two learners may share a name, so the id is never cut */
  function traineeName() {
    const name = get("cmi.core.student_name").split(",").reverse().join(" ").trim().replace(/\s+/g, " ");
    let id = get("cmi.core.student_id").trim();
    if (id.length > LONGEST_NAME / 2) {
      id = [...id].reduce((sum, c) => (sum * 131 + c.codePointAt(0)) % 2 ** 45, 0).toString(36);
    }
    const suffix = id ? ` (${id})` : "";
    return ([...name].slice(0, LONGEST_NAME - suffix.length).join("").trim() + suffix).trim();
  }

  const query = Object.entries({ lesson, lang: root.lang, mode, trainee: traineeName() }).filter(([, value]) => value);
  const address = `index.html?${new URLSearchParams(query)}`;

  /** The game's own spelling of the learner, from its first view. @type {string | undefined} */
  let trainee;
  /** Whether a run of the lesson was seen under way. One that is found already ended may be anyone's. */
  let underWay = false;

  /** @param {View} view @returns {boolean} whether it shows what this activity asks for */
  function isAssigned(view) {
    trainee ??= view.trainee;
    // Only the address tells an instructor's lesson from a built-in one of the same id.
    const opened = !namesake || new URLSearchParams(frame.contentWindow.location.search).get("lesson") === lesson;
    const inMode = !mode || !view.mode || view.mode === mode || view.screen === "briefing";
    return view.lesson === lesson && view.trainee === trainee && opened && inMode;
  }

  /** @returns {View | undefined} nothing while the game loads, or after it has failed */
  function readView() {
    try {
      return frame.contentWindow.vialibera?.view();
    } catch {
      return undefined;
    }
  }

  /** @returns {string} what the page should say */
  function watch() {
    if (!lms) return "no-lms";
    if (!credited) return "no-credit";
    const view = readView();
    const assigned = view && isAssigned(view);
    if (!assigned || view.screen === "briefing") {
      underWay = false;
    } else if (!view.result) {
      underWay ||= PLAY_SCREENS.includes(view.screen);
    } else if (underWay) {
      underWay = false;
      report(view.result);
    }
    if (!saved) return "unsaved";
    if (view && !assigned) return "elsewhere";
    return best.status === "incomplete" ? "ready" : best.status;
  }

  function update() {
    if (performance.now() - savedAt > (saved ? SAVE_MS : RETRY_MS)) save();
    const state = watch();
    const score = best.score >= 0 ? `${best.score}/100` : "";
    for (const b of document.querySelectorAll("b")) if (b.textContent !== score) b.textContent = score;
    if (state === root.dataset.state) return;
    root.dataset.state = state;
    for (const element of document.querySelectorAll("[data-when]")) element.hidden = element.dataset.when !== state;
  }

  function finish() {
    watch();
    save();
    const ending = lms;
    lms = null;
    ending?.LMSFinish("");
  }

  function open() {
    underWay = false;
    frame.src = address;
  }

  const fullScreen = document.getElementById("full-screen");
  fullScreen.hidden = !document.fullscreenEnabled;
  fullScreen.onclick = () => {
    if (document.fullscreenElement) document.exitFullscreen();
    else root.requestFullscreen();
    frame.contentDocument.querySelector("canvas")?.focus();
  };
  document.getElementById("back").onclick = open;
  addEventListener("beforeunload", () => { watch(); save(); });
  addEventListener("pagehide", finish);
  addEventListener("pageshow", ({ persisted }) => persisted && location.reload());

  save();
  open();
  update();
  setInterval(update, POLL_MS);
})();
