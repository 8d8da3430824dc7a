// @ts-check
// The bar above every screen: the way to the other screens, undo, the planning's progress, and the connection.
import { html, nothing, render } from "../vendor/lit-html.js";
import * as format from "./format.js";
import { connection, link } from "./server.js";
import { workspaceMenu } from "./workspace-menu.js";

/** @typedef {import("./shell.js").Status} Status */
/** @typedef {Record<"undo" | "redo" | "stop" | "resume" | "planAfresh" | "retry", () => void>} Commands */

const screens = [
  { path: "today", title: "Today" },
  { path: "lines", title: "Lines" },
  { path: "item", title: "Item" },
  { path: "orders", title: "Orders" },
  { path: "data", title: "Data" },
  { path: "what-if", title: "What if" },
];

const icon = document.querySelector("link[rel=icon]")?.getAttribute("href");

/**
 * @param {object} state
 * @param {Status | null} state.status Null until the server has answered.
 * @param {string | null} state.unusable Why the screen cannot be shown, or null.
 * @param {boolean} state.isSaving Whether the status is older than a change of this page.
 * @param {Commands} commands
 */
export function drawBar({ status, unusable, isSaving }, commands) {
  const bar = html`
    <div class="workspace-bar">
      <a class="brand" href=${link("today")}><img src=${icon} alt="" width="26" height="26" /><span>Lotwise</span></a>
      ${workspaceMenu(status, commands.planAfresh)}
      <nav aria-label="Screens">${screens.map(screenLink)}</nav>
      ${status ? tools(status, isSaving, commands) : nothing}
    </div>
    <div role="alert">${troubles(status, unusable, commands)}</div>
    ${status?.whatIfOf ? whatIfBanner(status) : nothing}
  `;
  render(bar, /** @type {HTMLElement} */ (document.getElementById("workspace-bar")));
}

/** @param {{ path: string, title: string }} screen */
function screenLink({ path, title }) {
  const isCurrent = document.body.dataset.screen === path;
  return html`<a href=${link(path)} aria-current=${isCurrent ? "page" : nothing}>${title}</a>`;
}

/**
 * @param {Status} status
 * @param {boolean} isSaving
 * @param {Commands} commands
 */
function tools(status, isSaving, commands) {
  const state = isSaving ? "saving" : stateOf(status);
  const { undo, redo } = status;
  return html`
    <div class="tools">
      <div class="planning" data-state=${state}>${planning(status, state, commands)}</div>
      <button type="button" title=${undo?.label ?? nothing} ?disabled=${!undo} @click=${commands.undo}>Undo</button>
      <button type="button" title=${redo?.label ?? nothing} ?disabled=${!redo} @click=${commands.redo}>Redo</button>
    </div>
  `;
}

/** @param {Status} status */
function stateOf({ planning }) {
  if (planning.isRunning) {
    return "planning";
  }

  return planning.unfinished > 0 ? "stopped" : "done";
}

/**
 * @param {Status} status
 * @param {string} state
 * @param {Commands} commands
 */
function planning(status, state, commands) {
  switch (state) {
    case "saving":
      return html`<span>Saving…</span>`;
    case "planning":
      return html`
        <span>${status.planning.outOfDate > 0 ? "Planning" : "Improving"}</span>
        <progress value=${status.planning.progress} aria-label="Progress of the planning"></progress>
        <button type="button" @click=${commands.stop}>Stop</button>
      `;
    case "stopped":
      return html`
        <span>Stopped, with ${format.count(status.planning.unfinished, "line")} unfinished</span>
        <button type="button" @click=${commands.resume}>Continue</button>
      `;
    default:
      return html`<span>${status.isEmpty ? "" : "Saved and planned"}</span>`;
  }
}

/**
 * @param {Status | null} status
 * @param {string | null} unusable
 * @param {Commands} commands
 */
function troubles(status, unusable, commands) {
  if (connection.trouble !== null) {
    const unsent = connection.unsent();
    const waiting = `${format.count(unsent, "change waits", "changes wait")} in this browser, and will be sent.`;
    return html`
      <p class="banner bad">
        <span>${connection.trouble} ${unsent > 0 ? waiting : nothing}</span>
        <button type="button" @click=${commands.retry}>Retry</button>
      </p>
    `;
  }

  const failure = unusable ?? status?.planning.saveFailure;
  return failure ? html`<p class="banner bad">${failure}</p>` : nothing;
}

/** @param {Status} status */
function whatIfBanner(status) {
  return html`
    <p class="banner">
      <span>This is the what-if <b>${status.name}</b>. Changes here leave the plant as it is.</span>
      <a href=${link("what-if")}>Compare, adopt or drop it</a>
      <a href=${link("today", { w: status.whatIfOf })}>Back to the plant</a>
    </p>
  `;
}
