// @ts-check
// What an empty workspace shows.
import { html } from "../vendor/lit-html.js";
import { dropZone } from "./file-choice.js";
import { openImport } from "./import-dialog.js";
import { link } from "./server.js";
import { change } from "./shell.js";

/** @param {import("./shell.js").Status} status */
export function welcome(status) {
  const hint = "A workbook or a CSV file with an item on each row. You see what it holds before anything is saved.";
  return html`
    <section class="card welcome">
      <h1>What is to be made, shipped and bought?</h1>
      <p>This workspace is still empty. Give it your items, and Lotwise plans every line by date.</p>
      <div class="welcome-ways">
        <div>
          <h2>Start with your own file</h2>
          ${dropZone("Import a file", hint, (file) => void openImport(status, file))}
          <p class="note">
            No file yet? Fill in <a href="template.xlsx" download>the template</a>, or
            <a href=${link("data")}>type or paste the items</a>.
          </p>
        </div>
        <div>
          <h2>Look around first</h2>
          <p>The example is a made-up plant with eight items on two lines, a forecast, and a shortage to fix.</p>
          <button type="button" class="primary" @click=${() => change("example", {})}>Open the example plant</button>
          <p class="note">To plan one item by itself, use <a href="calculator">the calculator</a>.</p>
        </div>
      </div>
    </section>
  `;
}
