// @ts-check
// Moves the workspace to a new day.
import { html } from "../vendor/lit-html.js";
import { askInForm } from "./dialog.js";
import { changeOrThrow } from "./shell.js";

/** @param {import("./shell.js").Status} status */
export function openNewDay(status) {
  return askInForm({
    title: "New day",
    content: html`<label>Day <input type="date" name="day" value=${status.start} /></label>`,
    action: "Move",
    submit: ({ day }) => changeOrThrow("new-day", { day }),
  });
}
