// @ts-check
// What stands around a grid: its tools above, the words about the active cell below, and a plain table for print.
import { html, nothing } from "../vendor/lit-html.js";
import { removeRows } from "./data-actions.js";
import { nextPeriods } from "./data-periods.js";
import { problemsOfRow } from "./data-problems.js";
import { shownText } from "./data-view.js";
import { askInForm } from "./dialog.js";
import * as format from "./format.js";

/** @typedef {import("./data-grid.js").Grid} Grid */
/** @typedef {import("./data-view.js").View} View */

const mostNewPeriods = 104;

/**
 * @param {Grid} grid
 * @param {string} start The plan's first day.
 */
export function tools(grid, start) {
  const { view } = grid;
  const selected = view.selectedRows().length;
  const hasProblems = view.rows.some((row) => problemsOfRow(row.id).length > 0);

  /** @param {Partial<Pick<View, "find" | "onlyProblems">>} filter */
  function narrow(filter) {
    Object.assign(view, filter).arrange();
    grid.onSelect();
  }

  function addRow() {
    grid.select({ row: Infinity, column: 0 });
    grid.edit(false);
  }

  return html`
    <div class="buttons grid-tools">
      <input
        type="search"
        aria-label="Search"
        placeholder="Search"
        .value=${view.find}
        @input=${(/** @type {Event} */ event) => narrow({ find: boxOf(event).value })}
      />
      <label>
        <input
          type="checkbox"
          .checked=${view.onlyProblems}
          @change=${(/** @type {Event} */ event) => narrow({ onlyProblems: boxOf(event).checked })}
        />
        Only rows with problems
      </label>
      <button type="button" ?disabled=${!hasProblems} @click=${() => showNextProblem(grid)}>Next problem</button>
      <button type="button" @click=${() => grid.sortBy(view.columns[view.active.column])}>Sort by column</button>
      <button type="button" @click=${addRow}>Add a row</button>
      <button type="button" ?disabled=${selected === 0} @click=${() => removeRows(view)}>
        ${selected > 1 ? `Remove ${format.count(selected, "row")}` : "Remove the row"}
      </button>
      <button type="button" ?hidden=${view.sheet.table !== "items"} @click=${() => askForColumn(grid)}>
        Add a column…
      </button>
      <button type="button" ?hidden=${view.sheet.table !== "forecast"} @click=${() => askForPeriods(grid, start)}>
        Add periods…
      </button>
    </div>
  `;
}

/** @param {View} view */
export function aboutActiveCell(view) {
  const row = view.rows[view.active.row];
  const column = view.columns[view.active.column];
  const problems = problemsOfRow(row.id).filter((problem) => problem.column === column.name);
  const shown = view.rows.length - 1;
  const total = format.count(view.sheet.rows.size, "row");
  return html`
    <div class="about-cell no-print">
      <div role="status" aria-label="Problems of the cell">
        ${problems.map(
          ({ isWarning, message }) => html`<p class="notice ${isWarning ? "" : "bad"}">${format.sentence(message)}</p>`,
        )}
        ${row.unsent.has(column.name) ? html`<p class="note">Not saved yet.</p>` : nothing}
      </div>
      <p><b>${column.label}${row.description ? ` (${row.description})` : nothing}.</b> ${column.help}</p>
      <p class="note">
        ${shown === view.sheet.rows.size ? total : `${format.number(shown)} of ${total}`}.
        <span id="grid-keys">Type or press Enter to edit, or paste a block. Escape and then Tab leaves the grid.</span>
      </p>
    </div>
  `;
}

/**
 * The grid holds only the rows in sight, so it cannot be printed itself.
 * @param {View} view
 */
export function printedTable({ rows, columns }) {
  return html`
    <table class="printed">
      <thead>
        <tr>
          ${columns.map((column) => html`<th>${column.label}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows.slice(0, -1).map(
          (row) =>
            html`<tr>
              ${columns.map((column) => html`<td>${shownText(row, column)}</td>`)}
            </tr>`,
        )}
      </tbody>
    </table>
  `;
}

/** @param {Event} event */
function boxOf(event) {
  return /** @type {HTMLInputElement} */ (event.target);
}

/** @param {Grid} grid */
function showNextProblem(grid) {
  const { rows, columns, active } = grid.view;
  const columnOf = (/** @type {string} */ name) => columns.findIndex((column) => column.name === name);
  const places = rows.flatMap(({ id }, row) =>
    problemsOfRow(id).map((each) => ({ row, column: columnOf(each.column) })),
  );

  /** @type {(first: typeof active, second: typeof active) => number} */
  const inReadingOrder = (first, second) => first.row - second.row || first.column - second.column;
  places.sort(inReadingOrder);
  grid.select(places.find((place) => inReadingOrder(place, active) > 0) ?? places[0]);
}

/** @param {Grid} grid */
function askForColumn(grid) {
  const { columns, namesInUse } = grid.view.sheet;
  const unused = columns.filter((column) => column.group !== null && !namesInUse.has(column.name));
  const optionsOf = (/** @type {string | null} */ group) =>
    unused
      .filter((each) => each.group === group)
      .map((each) => html`<option value=${each.name}>${each.label}</option>`);
  const groups = [...new Set(unused.map((column) => column.group))];
  const content = html`
    <label>
      Column
      <select name="column" required>
        ${groups.map((group) => html`<optgroup label=${group}>${optionsOf(group)}</optgroup>`)}
      </select>
    </label>
  `;
  return askForNames(grid, "Add a column", content, ({ column }) => [column]);
}

/**
 * @param {Grid} grid
 * @param {string} start
 */
function askForPeriods(grid, start) {
  const content = html`
    <label>How many <input type="number" name="count" value="4" min="1" max=${mostNewPeriods} required /></label>
    <label>
      Length
      <select name="unit">
        <option value="weeks">Weeks</option>
        <option value="months">Months</option>
      </select>
    </label>
  `;
  return askForNames(grid, "Add periods", content, ({ count, unit }) =>
    nextPeriods([...grid.view.sheet.namesInUse], start, unit === "weeks" ? "weeks" : "months", Number(count)),
  );
}

/**
 * Asks which columns to add, and then selects the first of them.
 * @param {Grid} grid
 * @param {string} title
 * @param {unknown} boxes
 * @param {(values: Record<string, string>) => string[]} namesOf
 */
async function askForNames(grid, title, boxes, namesOf) {
  const { view } = grid;

  /** @type {string[]} */
  const names = [];
  const content = html`${boxes}
    <p class="note">A column is kept once one of its cells has a value.</p>`;
  await askInForm({ title, content, action: "Add", submit: async (values) => names.push(...namesOf(values)) });
  if (names.length > 0) {
    names.forEach((name) => view.sheet.namesInUse.add(name));
    view.sheet.onChange();
    grid.select({ row: view.active.row, column: view.columns.findIndex((column) => column.name === names[0]) });
  }
}
