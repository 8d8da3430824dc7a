// @ts-check
// The sheets of a workbook that an import leaves, which are offered one after the other.
import { html, nothing } from "../vendor/lit-html.js";
import { optionList } from "./import-options.js";

/** @typedef {{ name: string, table: string | null }} Sheet A sheet, with the table that it seems to hold. */

const tables = {
  label: "This sheet holds",
  entries: {
    "": "Choose…",
    forecast: "A forecast",
    firm: "Open orders",
    lines: "Lines",
    holidays: "Holidays",
    items: "Items or stocks",
  },
};

/** @param {Sheet[]} sheets */
export function unreadSheets(sheets) {
  if (sheets.length === 0) {
    return nothing;
  }

  const names = sheets.map(({ name }) => `“${name}”`).join(", ");
  const text =
    sheets.length === 1
      ? `The sheet ${names} is not read yet. It is offered next.`
      : `The sheets ${names} are not read yet. They are offered next.`;
  return html`<p class="notice">${text}</p>`;
}

/**
 * @param {Sheet} sheet
 * @param {import("./file-choice.js").FileChoice} choice
 */
export function sheetOffer(sheet, choice) {
  return html`
    <h3 tabindex="-1" id="sheet-offer">Import the sheet “${sheet.name}” too?</h3>
    <p class="note">What you have imported so far is saved.</p>
    <div class="import-options">${optionList("table", tables, choice)}</div>
  `;
}
