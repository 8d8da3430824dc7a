// @ts-check
// The lists in which a planner says what a file's columns hold. The workspace remembers that for the next file.
import { html, nothing } from "../vendor/lit-html.js";
import * as format from "./format.js";
import { valueOf } from "./import-options.js";

/** @typedef {import("./file-choice.js").FileChoice} FileChoice */
/** @typedef {import("./import-preview.js").Preview} Preview */
/** @typedef {import("./import-preview.js").Choice} Choice */

/**
 * ImportColumn.cs describes it.
 * @typedef {object} ImportColumn
 * @property {string} header
 * @property {string} samples
 * @property {string | null} field
 * @property {boolean} isGuess
 * @property {string | null} unit
 * @property {boolean} mayBeWorkingTime
 * @property {boolean} lacksUnit
 * @property {Record<string, string> | null} shownUnits
 */

/**
 * The columns that need a look stand first. The others are folded away.
 * @param {Preview} preview
 * @param {FileChoice} choice
 */
export function columnChoices({ columns, remembered, fields }, choice) {
  const unknown = columns.filter((column) => isUnknown(column) && !remembered.includes(column.header));
  const asked = columns.filter((column) => unknown.includes(column) || needsUnit(column));
  const open = columns.filter((column) => asked.includes(column) || choice.mappings.has(column.header));
  const known = columns.filter((column) => !open.includes(column));
  const undecided = asked.filter((column) => !choice.mappings.has(column.header));
  return html`
    ${open.length > 0 ? html`<h3>What do these columns hold?</h3>` : nothing}
    ${undecided.length > 0 ? shortcuts(undecided, choice) : nothing} ${columnList(open, fields, choice)}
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

/** @param {ImportColumn} column */
function needsUnit({ mayBeWorkingTime, lacksUnit }) {
  return mayBeWorkingTime || lacksUnit;
}

/**
 * A mapping is a field's name, perhaps with a unit after it, as in "demand per month".
 * @param {string | null} field
 * @param {string | null | undefined} unit
 */
function mappingOf(field, unit) {
  return [field, unit].filter(Boolean).join(" ");
}

/**
 * @param {ImportColumn[]} undecided
 * @param {FileChoice} choice
 */
function shortcuts(undecided, choice) {
  const guesses = undecided.filter((column) => column.isGuess || column.mayBeWorkingTime);
  const unknown = undecided.filter(isUnknown);

  function takeGuesses() {
    choice.reread(() =>
      guesses.forEach(({ header, field, unit }) => choice.mappings.set(header, mappingOf(field, unit))),
    );
  }

  function leaveOut() {
    choice.reread(() => unknown.forEach((column) => choice.mappings.set(column.header, "")));
  }

  return html`
    <button type="button" ?hidden=${guesses.length === 0} @click=${takeGuesses}>
      Take ${format.count(guesses.length, "suggestion")}
    </button>
    <button type="button" ?hidden=${unknown.length === 0} @click=${leaveOut}>
      Always leave ${format.count(unknown.length, "column")} out
    </button>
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
 * @param {ImportColumn} column
 * @param {Choice[]} fields
 * @param {FileChoice} choice
 */
function columnLine(column, fields, choice) {
  const { header, samples, field, isGuess, unit } = column;
  const mapping = choice.mappings.get(header);
  const chosenName = mapping?.split(" ")[0] ?? (isGuess ? "" : field);
  const chosen = fields.find(({ name }) => name === chosenName);
  const guess = isGuess && mapping === undefined ? fields.find(({ name }) => name === field) : undefined;

  /** @param {Event} event */
  function choose(event) {
    const name = valueOf(event);
    choice.reread(() => choice.mappings.set(header, mappingOf(name, column.shownUnits?.[name])));
  }

  return html`
    <li>
      <span><b>${header}</b> <span class="note">${samples}</span></span>
      ${guess ? html`<small>Perhaps ${mappingOf(guess.label, unit)}</small>` : nothing}
      <select aria-label="${header} is read as" @change=${choose}>
        <option value="" .selected=${!chosen}>Not used</option>
        ${fieldGroups(fields, chosen)}
      </select>
      ${chosen && chosen.units.length > 0 ? unitList(column, chosen, choice) : nothing}
      ${column.mayBeWorkingTime ? html`<small>Working time or calendar time? Perhaps ${unit}</small>` : nothing}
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
 * While a unit is in doubt its list is blank, so that the form cannot be sent.
 * @param {ImportColumn} column
 * @param {Choice} field
 * @param {FileChoice} choice
 */
function unitList(column, { name, units }, choice) {
  const { header } = column;
  const isAsked = needsUnit(column);
  const mapped = choice.mappings.get(header)?.slice(name.length).trim();
  const inUse = column.field === name && !isAsked ? column.unit : null;
  const chosen = mapped || inUse || "";
  const offered = [...new Set([...units, chosen])].filter(Boolean);

  /** @param {Event} event */
  const choose = (event) => choice.reread(() => choice.mappings.set(header, mappingOf(name, valueOf(event))));

  /** @param {string} unit */
  function option(unit) {
    const words = unit.replace("%", name.startsWith("material") ? "% of its value" : "% of the unit cost");
    return html`<option value=${unit} .selected=${unit === chosen}>${words}</option>`;
  }

  const withoutUnit = isAsked ? "Choose a unit" : "as the cells say, or else by year";
  return html`
    <select aria-label="Unit of ${header}" ?required=${isAsked} @change=${choose}>
      <option value="" .selected=${chosen === ""}>${withoutUnit}</option>
      ${offered.map(option)}
    </select>
  `;
}
