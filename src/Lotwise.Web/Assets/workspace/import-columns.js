// @ts-check
// The lists in which a planner says what a file's columns hold. The workspace remembers that for the next file.
import { html, nothing } from "../vendor/lit-html.js";
import * as format from "./format.js";
import { valueOf } from "./import-options.js";

/** @typedef {import("./file-choice.js").FileChoice} FileChoice */
/** @typedef {import("./import-preview.js").Preview} Preview */
/** @typedef {import("./import-preview.js").ImportColumn} ImportColumn */
/** @typedef {import("./import-preview.js").Choice} Choice */

const timeUnits = ["year", "month", "week", "day", "hour", "working day", "working hour"];

/**
 * The columns that need a look stand first. The others are folded away.
 * @param {Preview} preview
 * @param {FileChoice} choice
 */
export function columnChoices({ columns, remembered, fields }, choice) {
  const unknown = columns.filter((column) => isUnknown(column) && !remembered.includes(column.header));
  const open = columns.filter((column) => unknown.includes(column) || choice.mappings.has(column.header));
  const known = columns.filter((column) => !open.includes(column));
  const undecided = unknown.filter((column) => !choice.mappings.has(column.header));
  return html`
    ${open.length > 0 ? html`<h3>What do these columns hold?</h3>` : nothing} ${columnList(open, fields, choice)}
    ${undecided.length > 0 ? shortcuts(undecided, choice) : nothing}
    <details ?hidden=${known.length === 0}>
      <summary>${format.count(known.length, "column is", "columns are")} known</summary>
      ${columnList(known, fields, choice)}
    </details>
  `;
}

/** @param {ImportColumn} column */
function isUnknown({ field, isGuess }) {
  return field === null || isGuess;
}

/**
 * @param {ImportColumn[]} undecided
 * @param {FileChoice} choice
 */
function shortcuts(undecided, choice) {
  const guesses = undecided.filter((column) => column.isGuess);

  function takeGuesses() {
    choice.reread(() => guesses.forEach((column) => choice.mappings.set(column.header, column.field ?? "")));
  }

  function leaveOut() {
    choice.reread(() => undecided.forEach((column) => choice.mappings.set(column.header, "")));
  }

  return html`
    <button type="button" ?hidden=${guesses.length === 0} @click=${takeGuesses}>
      Take ${format.count(guesses.length, "suggestion")}
    </button>
    <button type="button" @click=${leaveOut}>Always leave ${format.count(undecided.length, "column")} out</button>
  `;
}

/**
 * @param {ImportColumn[]} columns
 * @param {Choice[]} fields
 * @param {FileChoice} choice
 */
function columnList(columns, fields, choice) {
  return html`<ul class="questions">
    ${columns.map((column) => columnLine(column, fields, choice))}
  </ul>`;
}

/**
 * A mapping is a field's name, perhaps with a unit of time after it, as in "demand per month".
 * @param {ImportColumn} column
 * @param {Choice[]} fields
 * @param {FileChoice} choice
 */
function columnLine({ header, samples, field, isGuess }, fields, choice) {
  const mapping = choice.mappings.get(header);
  const chosenName = mapping?.split(" ")[0] ?? (isGuess ? "" : field);
  const chosen = fields.find(({ name }) => name === chosenName);
  const guess = isGuess && mapping === undefined ? fields.find(({ name }) => name === field) : undefined;

  /** @param {Event} event */
  const choose = (event) => choice.reread(() => choice.mappings.set(header, valueOf(event)));
  return html`
    <li>
      <span><b>${header}</b> <span class="note">${samples}</span></span>
      ${guess ? html`<small>Perhaps ${guess.label}</small>` : nothing}
      <select aria-label="${header} is read as" @change=${choose}>
        <option value="" .selected=${!chosen}>Not used</option>
        ${fieldGroups(fields, chosen)}
      </select>
      ${chosen?.timeWord && mapping !== undefined ? unitList(header, chosen, mapping, choose) : nothing}
    </li>
  `;
}

/**
 * @param {Choice[]} fields
 * @param {Choice | undefined} chosen
 */
function fieldGroups(fields, chosen) {
  /** @param {Choice} field */
  const option = (field) => html`<option value=${field.name} .selected=${field === chosen}>${field.label}</option>`;

  const groups = [...new Set(fields.map((field) => field.group))];
  return groups.map((group) => {
    const members = fields.filter((field) => field.group === group);
    return html`<optgroup label=${group}>${members.map(option)}</optgroup>`;
  });
}

/**
 * @param {string} header
 * @param {Choice} field
 * @param {string} mapping
 * @param {(event: Event) => void} choose
 */
function unitList(header, { name, timeWord }, mapping, choose) {
  /** @param {string} unit */
  function option(unit) {
    const words = timeWord === "in" ? `in ${unit}s` : `per ${unit}`;
    const value = `${name} ${words}`;
    return html`<option value=${value} .selected=${value === mapping}>${words}</option>`;
  }

  return html`
    <select aria-label="Unit of ${header}" @change=${choose}>
      <option value=${name} .selected=${name === mapping}>as the file says, or else by year</option>
      ${timeUnits.map(option)}
    </select>
  `;
}
