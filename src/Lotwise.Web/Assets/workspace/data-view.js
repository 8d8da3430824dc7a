// @ts-check
// Which rows and columns of a table are shown, in what order, and which cells are selected.
import { compare, textToEdit, textToSend, textToShow } from "./data-columns.js";
import { isPeriod, periodColumn } from "./data-periods.js";
import { problemsOfRow, problemsOfTable } from "./data-problems.js";
import { newRow, seen } from "./data-sheet.js";

/** @typedef {import("./data-columns.js").Column} Column */
/** @typedef {import("./data-sheet.js").Row} Row */
/** @typedef {{ row: number, column: number }} Place */

export class View {
  find = "";
  onlyProblems = false;

  /** @type {{ column: Column, isDescending: boolean } | null} */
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
    const kept = new Set(rows.filter((row) => this.sheet.rows.has(row)));
    const isShown = (/** @type {Row} */ row) =>
      kept.has(row) || row.id === null || (!this.#arranged.has(row) && this.#matches(row));
    const shown = [...this.sheet.rows].filter(isShown);
    const arrived = shown.filter((row) => !kept.has(row));
    this.rows = this.order ? [...kept, ...this.#sorted(arrived), this.emptyRow] : [...shown, this.emptyRow];
    this.#arranged = new Set(this.onlyProblems ? [] : this.sheet.rows);

    const follow = (/** @type {Place} */ place) => {
      const row = this.rows.indexOf(rows[place.row]);
      const column = this.columns.findIndex(({ name }) => name === columns[place.column]?.name);
      return this.within({ row: row < 0 ? place.row : row, column: column < 0 ? place.column : column });
    };
    this.active = follow(this.active);
    this.corner = follow(this.corner);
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
    this.order = isSorted && this.order?.isDescending ? null : { column, isDescending: isSorted };
    this.arrange();
  }

  #shownColumns() {
    const { columns, namesInUse, table } = this.sheet;
    problemsOfTable(table).forEach((problem) => namesInUse.add(problem.column));
    const fixed = columns.filter((column) => column.group === null || namesInUse.has(column.name));
    const periods = [...namesInUse].filter(isPeriod).sort();
    this.#periods = new Map(periods.map((name) => [name, this.#periods.get(name) ?? periodColumn(name)]));
    return [...fixed.map(this.#inTimeUnit()), ...this.#periods.values()];
  }

  /** A bare number counts in its item's time unit. The heading names that unit if all items share it. */
  #inTimeUnit() {
    const units = new Set([...this.sheet.rows].map((row) => row.cells.time_unit || "year"));
    const [common = "year"] = units.size > 1 ? ["time unit"] : units;
    return (/** @type {Column} */ column) => ({ ...column, unit: column.unit.replace("year", () => common) });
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

  /**
   * Blank cells come last in both directions.
   * @param {Row[]} rows
   */
  #sorted(rows) {
    if (!this.order) {
      return rows;
    }

    const { column, isDescending } = this.order;
    const sign = isDescending ? -1 : 1;
    const filled = rows.filter((row) => row.cells[column.name]);
    filled.sort((first, second) => sign * compare(column, first.cells[column.name], second.cells[column.name]));
    return [...filled, ...rows.filter((row) => !row.cells[column.name])];
  }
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
