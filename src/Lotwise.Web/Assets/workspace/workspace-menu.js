// @ts-check
// The menu in the bar: it opens, makes, copies, exports and backs up workspaces.
import { html, nothing, render } from "../vendor/lit-html.js";
import { askInForm } from "./dialog.js";
import { tellFailure } from "./messages.js";
import { link, post, read, route } from "./server.js";

/** @typedef {{ id: string, name: string, whatIfOf: string | null, problem: string | null }} Entry */

const longestName = 100;

/**
 * @param {import("./shell.js").Status | null} status
 * @param {() => void} planAfresh
 */
export function workspaceMenu(status, planAfresh) {
  return html`
    <button type="button" class="workspace-name" popovertarget="workspace-menu">
      <span>${status?.name ?? "Workspaces"}</span>
    </button>
    <div id="workspace-menu" class="menu" popover @toggle=${listWorkspaces} @click=${close}>
      <div id="workspace-list"></div>
      <hr />
      <button type="button" @click=${() => askForName("New workspace", "create", "")}>New workspace…</button>
      ${status ? commandsOf(status, planAfresh) : nothing}
      <hr />
      <a href="calculator">Calculator for one item</a>
    </div>
  `;
}

/**
 * @param {import("./shell.js").Status} status
 * @param {() => void} planAfresh
 */
function commandsOf(status, planAfresh) {
  return html`
    <button type="button" @click=${() => askForName("Copy this workspace", "copy", `${status.name} (copy)`)}>
      Copy this workspace…
    </button>
    <a href=${route("workbook")} download="${status.id}-${status.start}.xlsx">Export as a workbook</a>
    <a href="api/v1/workspaces/${encodeURIComponent(status.id)}/backup" download>Download a backup</a>
    <button type="button" @click=${() => askToPlanAfresh(planAfresh)}>Plan afresh…</button>
  `;
}

/** @param {Event} event */
function close({ currentTarget }) {
  /** @type {HTMLElement} */ (currentTarget).hidePopover();
}

/** @param {ToggleEvent} event */
async function listWorkspaces({ newState }) {
  if (newState === "open") {
    /** @type {Entry[]} */
    const entries = (await read("list").catch(tellFailure)) ?? [];
    render(entries.map(entryLink), /** @type {HTMLElement} */ (document.getElementById("workspace-list")));
  }
}

/** @param {Entry} entry */
function entryLink(entry) {
  const remark = entry.whatIfOf ? "what-if" : "";
  return html`<a href=${link("today", { w: entry.id })}>
    ${entry.name} <small>${entry.problem ? "cannot be opened" : remark}</small>
  </a>`;
}

/**
 * @param {string} title
 * @param {"create" | "copy"} path
 * @param {string} suggestion
 */
function askForName(title, path, suggestion) {
  void askInForm({
    title,
    content: html`<label>Name <input name="name" required maxlength=${longestName} .value=${suggestion} /></label>`,
    action: path === "copy" ? "Copy" : "Create",
    async submit({ name }) {
      const { id } = await post(path, { name });
      location.href = link("today", { w: id });
    },
  });
}

/** @param {() => void} planAfresh */
function askToPlanAfresh(planAfresh) {
  void askInForm({
    title: "Plan afresh",
    content: html`<p>
      Each schedule stays close to the last one, which may cost a little. Planning afresh looks only at cost. Confirmed
      orders stay, and all others may move. This cannot be undone.
    </p>`,
    action: "Plan afresh",
    submit: async () => planAfresh(),
  });
}
