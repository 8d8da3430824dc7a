// @ts-check
// What every screen runs in: it follows the workspace's status, keeps the bar up to date, and makes changes.
import { drawBar } from "./bar.js";
import { tell, tellFailure } from "./messages.js";
import * as server from "./server.js";

/**
 * WorkspaceStatus.cs describes it.
 * @typedef {object} Status
 * @property {string} id
 * @property {string} name
 * @property {string} identity
 * @property {string} stamp
 * @property {number} revision
 * @property {string} start
 * @property {string} until
 * @property {boolean} isEmpty
 * @property {string | null} whatIfOf
 * @property {LoggedChange | null} undo
 * @property {LoggedChange | null} redo
 * @property {Planning} planning
 */

/** @typedef {{ id: number, label: string }} LoggedChange */

/**
 * @typedef {object} Planning
 * @property {boolean} isRunning
 * @property {number} progress
 * @property {number} outOfDate
 * @property {number} unfinished
 * @property {string | null} saveFailure
 */

const pauseWhilePlanningMs = 300;
const pauseMs = 1500;

/** @type {Status | null} */
let status = null;

/** @type {(status: Status) => Promise<void>} */
let refreshScreen = async () => {};

/** The stamp of the workspace that the screen shows. */
let shownStamp = "";

/**
 * Why the screen cannot be shown, such as a damaged file, or null.
 * @type {string | null}
 */
let unusable = null;

/** Each look at the server waits for the one before, so that an older answer never replaces a newer one. */
let lastLook = Promise.resolve();
let lookTimer = 0;

/** How many of this page's changes the status takes into account. */
let changesSeen = 0;

/**
 * Starts a screen.
 * @param {(status: Status) => Promise<void>} refresh Reads and draws it. It is called whenever the workspace changes.
 */
export function startScreen(refresh) {
  refreshScreen = refresh;
  server.connection.addEventListener("change", followConnection);
  document.addEventListener("keydown", undoByKeyboard);
  document.addEventListener("visibilitychange", () => void look());
  for (const leftover of server.sendLeftovers()) {
    leftover.then(() => tell("A change that was waiting has been saved."), tellFailure);
  }

  showBar();
  void look();
}

/** The element that a screen draws into. */
export function screenElement() {
  return /** @type {HTMLElement} */ (document.querySelector("main"));
}

/** Reads and draws the screen again although the workspace has not changed, as after a change of filter. */
export function redraw() {
  lastLook = lastLook.then(() => {
    shownStamp = "";
  });
  return look();
}

/**
 * Saves a change, draws the screen again, and says what was done with an offer to undo it. A refusal is shown.
 * @param {string} path A route that answers with the status.
 * @param {unknown} body
 * @param {server.Query} [query]
 * @returns {Promise<boolean>} Whether it was saved.
 */
export async function change(path, body, query) {
  try {
    await changeOrThrow(path, body, query);
    return true;
  } catch (error) {
    tellFailure(error);
    await redraw();
    return false;
  }
}

/**
 * The same for a form, which shows a refusal itself.
 * @param {string} path
 * @param {unknown} body
 * @param {server.Query} [query]
 */
export async function changeOrThrow(path, body, query) {
  const revision = status?.revision;

  /** @type {Status} */
  const changed = await server.send(path, body, query);
  const { undo } = changed;
  if (undo && changed.revision !== revision) {
    tell(`Saved: ${undo.label}.`, { label: "Undo", run: () => void revert("undo", undo) });
  }

  await look();
}

/** Asks for the status at once, and draws the screen again if the workspace has changed. */
export function look() {
  lastLook = lastLook.then(lookOnce);
  return lastLook;
}

async function lookOnce() {
  clearTimeout(lookTimer);
  try {
    void server.flush();
    const { answered } = server.connection;
    const latest = /** @type {Status} */ (await server.read("status"));
    status = latest;
    server.useWorkspace(latest);
    if (server.connection.unsent() === 0) {
      server.reportTrouble(null);
    }

    if (latest.stamp !== shownStamp) {
      await refreshScreen(latest);
      shownStamp = latest.stamp;
      unusable = null;
    }

    changesSeen = answered;
  } catch (error) {
    showFailure(error);
  }

  showBar();
  if (!document.hidden || server.connection.unsent() > 0) {
    lookTimer = setTimeout(look, status?.planning.isRunning ? pauseWhilePlanningMs : pauseMs);
  }
}

/** @param {unknown} error */
function showFailure(error) {
  if (!(error instanceof server.ServerError)) {
    reportError(error);
  } else if (error.mayPass) {
    server.reportTrouble(error.message);
  } else {
    shownStamp = "";
    unusable = error.message;
  }
}

/**
 * @param {"undo" | "redo"} direction
 * @param {LoggedChange | null | undefined} logged
 */
export async function revert(direction, logged) {
  if (!logged) {
    return;
  }

  try {
    await server.send(direction, { id: logged.id });
    tell(`${direction === "undo" ? "Undone" : "Redone"}: ${logged.label}.`);
  } catch (error) {
    tellFailure(error);
  }

  await look();
}

/**
 * @param {"stop" | "resume"} path
 * @param {object} body
 */
async function steerPlanning(path, body) {
  await server.post(path, body).catch(tellFailure);
  await look();
}

/**
 * Within a box or a dialog, these keys undo typing as they do anywhere.
 * @param {KeyboardEvent} event
 */
function undoByKeyboard(event) {
  const isTyping = event.target instanceof Element && event.target.closest("input, textarea, dialog") !== null;
  const key = event.key.toLowerCase();
  if (isTyping || !(event.ctrlKey || event.metaKey) || !["z", "y"].includes(key)) {
    return;
  }

  event.preventDefault();
  const direction = key === "y" || event.shiftKey ? "redo" : "undo";
  void revert(direction, status?.[direction]);
}

function followConnection() {
  showBar();
  if (server.connection.unsent() === 0 && server.connection.answered > changesSeen) {
    void look();
  }
}

function showBar() {
  const isSaving = server.connection.unsent() > 0 || server.connection.answered > changesSeen;
  screenElement().hidden = unusable !== null;
  drawBar(
    { status, unusable, isSaving },
    {
      undo: () => void revert("undo", status?.undo),
      redo: () => void revert("redo", status?.redo),
      stop: () => void steerPlanning("stop", {}),
      resume: () => void steerPlanning("resume", { afresh: false }),
      planAfresh: () => void steerPlanning("resume", { afresh: true }),
      retry: () => void look(),
    },
  );
}
