// @ts-check
// The settings as a form. Each box is saved when it is left. A refused text stays in its box, with the reason.
import { html, nothing } from "../vendor/lit-html.js";
import { seen } from "./data-sheet.js";
import { editOf, editText } from "./data-view.js";
import { ServerError } from "./server.js";

/** @typedef {import("./data-columns.js").Column} Column */
/** @typedef {import("./data-sheet.js").Sheet} Sheet */

/** @typedef {{ text: string, was: import("./data-sheet.js").Seen }} Draft */

const staleStatus = 409;

/**
 * What is typed into each box and not saved.
 * @type {Map<string, Draft>}
 */
const drafts = new Map();

/** @type {Map<string, string>} */
const refusals = new Map();

/** @param {Sheet} sheet */
export function settingsForm(sheet) {
  // The horizon may be a date too.
  const columns = sheet.columns.map((column) =>
    column.name === "until" ? { ...column, kind: /** @type {const} */ ("date") } : column,
  );
  return html`<div class="settings">${columns.map((column) => box(sheet, column))}</div>`;
}

/**
 * @param {Sheet} sheet
 * @param {Column} column
 */
function box(sheet, column) {
  const [row] = sheet.rows;
  const { name } = column;
  const refusal = refusals.get(name);

  /** @param {Event} event */
  function type(event) {
    const text = /** @type {HTMLInputElement} */ (event.target).value;
    drafts.set(name, { text, was: drafts.get(name)?.was ?? seen(row, name) });
    sheet.onChange();
  }

  return html`
    <div>
      <label for="setting-${name}">${column.label}</label>
      <input
        id="setting-${name}"
        type="text"
        class=${row.unsent.has(name) ? "unsent" : ""}
        aria-invalid=${refusal ? "true" : nothing}
        aria-describedby="refusal-${name} help-${name}"
        .value=${drafts.get(name)?.text ?? editText(row, column)}
        @input=${type}
        @change=${() => save(sheet, column)}
      />
      <div id="refusal-${name}" role="alert">${refusal ? html`<p class="notice bad">${refusal}</p>` : nothing}</div>
      <p id="help-${name}" class="note">${row.unsent.has(name) ? "Not saved yet." : column.help}</p>
    </div>
  `;
}

/**
 * @param {Sheet} sheet
 * @param {Column} column
 */
async function save(sheet, column) {
  const [row] = sheet.rows;
  const { name } = column;
  const draft = drafts.get(name);
  const cells = draft ? editOf(row, column, draft.text, draft.was) : [];
  drafts.delete(name);
  refusals.delete(name);
  try {
    if (cells.length > 0) {
      await sheet.save({ cells });
    }
  } catch (error) {
    refusals.set(name, /** @type {Error} */ (error).message);
    const isStale = error instanceof ServerError && error.status === staleStatus;
    if (!isStale) {
      drafts.set(name, { text: drafts.get(name)?.text ?? cells[0].text, was: seen(row, name) });
    }
  }

  sheet.onChange();
}
