// @ts-check
// What an empty workspace shows.
import { html } from "../vendor/lit-html.js";
import { change } from "./shell.js";

/** @param {import("./shell.js").Status} status */
export function welcome(status) {
  return html`
    <section class="card">
      <h1>${status.name} is empty</h1>
      <button type="button" @click=${() => change("example", {})}>Open the example plant</button>
    </section>
  `;
}
