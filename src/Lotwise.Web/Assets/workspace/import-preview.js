// @ts-check
// What an import would change, and the controls that say how its file is read.
import { html, nothing } from "../vendor/lit-html.js";
import { columnChoices } from "./import-columns.js";
import { missingValues, optionList, readingOptions } from "./import-options.js";
import { unreadSheets } from "./import-sheets.js";
import * as format from "./format.js";

/**
 * ImportPreview.cs describes it.
 * @typedef {object} Preview
 * @property {number} revision
 * @property {string} start
 * @property {boolean} hasChanges
 * @property {TableSummary[]} tables
 * @property {import("./events.js").Excerpt<CellChange>} cells
 * @property {ImportColumn[]} columns
 * @property {string[]} remembered
 * @property {Choice[]} fields
 * @property {Choice[]} missing
 * @property {Choice[]} missingForMaterial
 * @property {{ days: string, hours: string }} week
 * @property {boolean} hasHolidays
 * @property {string[]} sheets
 * @property {import("./import-sheets.js").Sheet[]} unreadSheets
 * @property {string | null} event
 * @property {boolean} doubtsDecimalMark
 * @property {import("./events.js").Excerpt<format.Sentence>} problems
 * @property {import("./events.js").Excerpt<format.Sentence>} warnings
 */

/** @typedef {{ name: string, added: number, changed: number, removed: number, unchanged: number }} TableSummary */
/** @typedef {{ cell: string, period: string | null, before: string, after: string }} CellChange */
/** @typedef {import("./import-columns.js").ImportColumn} ImportColumn */
/** @typedef {{ name: string, label: string, group: string, help: string, units: string[] }} Choice */

const events = {
  label: "All rows are",
  entries: { "": "Choose…", material_order: "Material orders", shipment: "Shipments", run: "Runs" },
};

const decimalMarks = {
  label: "In this file, 1.150 means",
  entries: { "": "Choose…", comma: "1150 (decimal comma)", point: "1.15 (decimal point)" },
};

/**
 * @param {Preview | null} preview Null if there is no file yet, or it cannot be read.
 * @param {import("./file-choice.js").FileChoice} choice
 * @param {Preview["unreadSheets"]} [sheetsLeft] The sheets that are offered next.
 */
export function importPreview(preview, choice, sheetsLeft = preview?.unreadSheets ?? []) {
  if (preview === null) {
    return choice.upload() ? readingOptions([], choice) : nothing;
  }

  return html`
    ${findings(preview.problems, "bad")} ${questions(preview, choice)} ${columnChoices(preview, choice)}
    ${missingValues(preview, choice)} ${summary(preview)} ${unreadSheets(sheetsLeft)} ${findings(preview.warnings, "")}
    ${changedCells(preview.cells)} ${readingOptions(preview.sheets, choice)}
  `;
}

/**
 * The choices that mend a problem stand right below it, and stay once they are made.
 * @param {Preview} preview
 * @param {import("./file-choice.js").FileChoice} choice
 */
function questions({ event, doubtsDecimalMark, sheets, hasChanges, problems }, choice) {
  const asksMark = doubtsDecimalMark || Boolean(choice.options.decimal);
  const asksSheet = sheets.length > 1 && !hasChanges && problems.count > 0 && !choice.options.table;
  const names = Object.fromEntries([["", "The likeliest sheet"], ...sheets.map((name) => [name, name])]);
  if (!asksMark && !asksSheet && event === null) {
    return nothing;
  }

  return html`
    <div class="import-options">
      ${asksMark ? optionList("decimal", decimalMarks, choice) : nothing}
      ${asksSheet ? optionList("sheet", { label: "Read from", entries: names }, choice) : nothing}
      ${event === null ? nothing : optionList("event", events, choice, event)}
    </div>
  `;
}

/**
 * @param {Preview["problems"]} sentences
 * @param {string} tone
 */
function findings({ first, count }, tone) {
  if (count === 0) {
    return nothing;
  }

  return html`
    <ul class="notice findings ${tone}" tabindex="0">
      ${first.map((sentence) => html`<li>${format.sentence(sentence)}</li>`)}
      ${count > first.length ? html`<li>And ${format.number(count - first.length)} more.</li>` : nothing}
    </ul>
  `;
}

/** @param {Preview} preview */
function summary({ tables, hasChanges, problems }) {
  if (!hasChanges) {
    return problems.count === 0 ? html`<p class="notice good">The file changes nothing.</p>` : nothing;
  }

  return html`
    <table class="import-summary">
      <caption>
        What it changes, in rows
      </caption>
      <thead>
        <tr>
          <th>Table</th>
          <th>New</th>
          <th>Changed</th>
          <th>Removed</th>
          <th>Same</th>
        </tr>
      </thead>
      <tbody>
        ${tables.map(summaryRow)}
      </tbody>
    </table>
  `;
}

/** @param {TableSummary} table */
function summaryRow({ name, added, changed, removed, unchanged }) {
  const counts = [added, changed, removed, unchanged];
  return html`<tr>
    <th scope="row">${name}</th>
    ${counts.map((count) => html`<td>${count === 0 ? "–" : format.number(count)}</td>`)}
  </tr>`;
}

/** @param {Preview["cells"]} cells */
function changedCells({ first, count }) {
  if (count === 0) {
    return nothing;
  }

  return html`
    <details>
      <summary>${format.count(count, "value changes or goes", "values change or go")}</summary>
      <table>
        <thead>
          <tr>
            <th>What</th>
            <th>Now</th>
            <th>In the file</th>
          </tr>
        </thead>
        <tbody>
          ${first.map(cellRow)}
        </tbody>
      </table>
      ${count > first.length ? html`<p class="note">These are the first ${first.length}.</p>` : nothing}
    </details>
  `;
}

/** @param {CellChange} change */
function cellRow({ cell, period, before, after }) {
  return html`<tr>
    <th scope="row">${cell}${period ? `, from ${format.day(period)}` : nothing}</th>
    <td>${inLocale(before)}</td>
    <td>${inLocale(after)}</td>
  </tr>`;
}

/** @param {string} text */
function inLocale(text) {
  const isPlainNumber = String(Number(text)) === text;
  return isPlainNumber ? format.number(Number(text)) : text || "–";
}
