// @ts-check
// Which rows and columns of a table are shown, in what order, and which cells are selected.
import { compare, textToEdit, textToSend, textToShow } from "./data-columns.js";
import { isPeriod, periodColumn } from "./data-periods.js";
import { problemsOfRow, problemsOfTable } from "./data-problems.js";
import { newRow, seen } from "./data-sheet.js";

/** @typedef {import("./data-columns.js").Column} Column */
/** @typedef {import("./data-sheet.js").Row} Row */
/** @typedef {{ row: number, column: number }} Place */
/** @typedef {{ column: Column, isDescending: boolean }} Order */

export class View {
  find = "";
  onlyProblems = false;

  /** @type {Order | null} */
  order = null;

  /** The last row is always empty. Typing into it adds it to the table. */
  emptyRow = newRow();

  /** @type {Row[]} */
  rows = [];

  /** @type {Column[]} */
  columns = [];

  /** The cell that typing goes to, which is one corner of the selection. */
  active = { row: 0, column: 0 };

  /** The opposite corner. */
  corner = this.active;

  /** The rows that have been searched and sorted. They stay where they are while they are edited. */
  #arranged = /** @type {Set<Row>} */ (new Set());

  /** @type {Map<string, Column>} */
  #periods = new Map();

  /** @param {import("./data-sheet.js").Sheet} sheet */
  constructor(sheet) {
    this.sheet = sheet;
  }

  /** Searches and sorts all rows afresh. */
  arrange() {
    this.#arranged.clear();
    this.rows = [];
    this.update();
    this.active = { row: 0, column: this.active.column };
    this.corner = this.active;
  }

  /** Follows the rows and columns that have come or gone. The selection stays on its cells. */
  update() {
    const { rows, columns } = this;
    if (this.sheet.rows.has(this.emptyRow)) {
      this.emptyRow = newRow();
    }

    this.columns = this.#shownColumns();
    this.rows = [...this.#shownRows(), this.emptyRow];
    this.#arranged = new Set(this.onlyProblems ? [] : this.sheet.rows);
    this.active = this.#follow(this.active, rows, columns);
    this.corner = this.#follow(this.corner, rows, columns);
  }

  /** @param {Place} place */
  within({ row, column }) {
    return {
      row: Math.max(0, Math.min(row, this.rows.length - 1)),
      column: Math.max(0, Math.min(column, this.columns.length - 1)),
    };
  }

  /** The edges of the selection. All four count. */
  bounds() {
    const { active, corner } = this;
    return {
      top: Math.min(active.row, corner.row),
      bottom: Math.max(active.row, corner.row),
      left: Math.min(active.column, corner.column),
      right: Math.max(active.column, corner.column),
    };
  }

  selectedRows() {
    const { top, bottom } = this.bounds();
    return this.rows.slice(top, bottom + 1).filter((row) => row !== this.emptyRow);
  }

  selectedColumns() {
    const { left, right } = this.bounds();
    return this.columns.slice(left, right + 1);
  }

  /** @param {Column} column */
  sortBy(column) {
    const isSorted = this.order?.column.name === column.name;
    const wasDescending = isSorted && this.order?.isDescending;
    this.order = wasDescending ? null : { column, isDescending: isSorted };
    this.arrange();
  }

  /** The rows that are on show stay, and new ones join them if they match. */
  #shownRows() {
    const kept = new Set(this.rows.filter((row) => this.sheet.rows.has(row)));
    const shown = [...this.sheet.rows].filter((row) => kept.has(row) || this.#mayJoin(row));
    if (!this.order) {
      return shown;
    }

    const arrived = shown.filter((row) => !kept.has(row));
    return [...kept, ...sorted(arrived, this.order)];
  }

  /** @param {Row} row */
  #mayJoin(row) {
    const isUnsaved = row.id === null;
    return isUnsaved || (!this.#arranged.has(row) && this.#matches(row));
  }

  /**
   * Where a cell is now. If its row or column is gone, the next one takes its place.
   * @param {Place} place
   * @param {Row[]} earlierRows
   * @param {Column[]} earlierColumns
   */
  #follow(place, earlierRows, earlierColumns) {
    const name = earlierColumns[place.column]?.name;
    const rowNow = this.rows.indexOf(earlierRows[place.row]);
    const columnNow = this.columns.findIndex((column) => column.name === name);
    const row = rowNow < 0 ? place.row : rowNow;
    const column = columnNow < 0 ? place.column : columnNow;
    return this.within({ row, column });
  }

  #shownColumns() {
    const { columns, namesInUse, table } = this.sheet;
    problemsOfTable(table).forEach((problem) => namesInUse.add(problem.column));
    const fixed = columns.filter((column) => column.group === null || namesInUse.has(column.name));
    const periods = [...namesInUse].filter(isPeriod).sort();
    this.#periods = new Map(periods.map((name) => [name, this.#periods.get(name) ?? periodColumn(name)]));
    const timeUnit = this.#timeUnit();
    const withUnits = fixed.map((column) => ({ ...column, unit: column.unit.replace("year", () => timeUnit) }));
    return [...withUnits, ...this.#periods.values()];
  }

  /** A bare number counts in its item's time unit. The headings name that unit if all items share it. */
  #timeUnit() {
    const units = new Set([...this.sheet.rows].map((row) => row.cells.time_unit || "year"));
    const [first = "year"] = units;
    return units.size > 1 ? "time unit" : first;
  }

  /** @param {Row} row */
  #matches(row) {
    if (this.onlyProblems && problemsOfRow(row.id).length === 0) {
      return false;
    }

    const wanted = this.find.trim().toLowerCase();
    const holds = (/** @type {string} */ text) => text.toLowerCase().includes(wanted);
    return wanted === "" || holds(row.description ?? "") || this.columns.some((each) => holds(editText(row, each)));
  }
}

/**
 * Blank cells come last in both directions.
 * @param {Row[]} rows
 * @param {Order} order
 */
function sorted(rows, { column, isDescending }) {
  const sign = isDescending ? -1 : 1;
  const textOf = (/** @type {Row} */ row) => row.cells[column.name];
  const filled = rows.filter(textOf);
  const blank = rows.filter((row) => !textOf(row));
  filled.sort((first, second) => sign * compare(column, textOf(first), textOf(second)));
  return [...filled, ...blank];
}

/**
 * A cell's text for the editor and the clipboard. A number or a date that is only typed is in the locale already.
 * @param {Row} row
 * @param {Column} column
 */
export function editText(row, column) {
  const { text, isTyped } = seen(row, column.name);
  return isTyped && column.kind !== "text" ? text : textToEdit(column, text);
}

/**
 * @param {Row} row
 * @param {Column} column
 */
export function shownText(row, column) {
  return row.unsent.has(column.name) ? editText(row, column) : textToShow(column, row.cells[column.name] ?? "");
}

/**
 * The edit that puts a typed text into a cell, or none if the cell has that text.
 * @param {Row} row
 * @param {Column} column
 * @param {string} typed
 * @returns {import("./data-sheet.js").CellEdit[]}
 */
export function editOf(row, column, typed, was = seen(row, column.name)) {
  const text = textToSend(column, typed);
  const isSame = text === textToSend(column, editText(row, column));
  return isSame ? [] : [{ row, column: column.name, was, text }];
}
