// @ts-check
// Draws a view. Tabulator lays out the columns and keeps only the rows in sight in the page. What stands in the cells,
// and which are selected, is written here, so that a change to the rows never disturbs the selection.
import { html, render } from "../vendor/lit-html.js";
import * as tabulator from "../vendor/tabulator.js";
import { problemsOfRow } from "./data-problems.js";
import { shownText } from "./data-view.js";

/** @typedef {import("./data-columns.js").Column} Column */
/** @typedef {import("./data-sheet.js").Row} Row */
/** @typedef {import("./data-view.js").Place} Place */

const { Tabulator, FormatModule, FrozenColumnsModule, ResizeColumnsModule, ResizeTableModule } = tabulator;
Tabulator.registerModule([FormatModule, FrozenColumnsModule, ResizeColumnsModule, ResizeTableModule]);

const rowHeight = 32;
const activeCellId = "active-cell";

/** A column is as wide as the texts in so many rows at either end of the table. */
const sampledRows = 20;

/** Numbers are short, so their heading may wrap. */
const shareOfWrappedHeading = 0.6;

/** In pixels. The first column stays in view, so it takes only a share of the window. */
const widths = { letter: 8, padding: 26, least: 92, most: 300, shareOfFirst: 0.36 };

export class Table {
  /** @type {WeakMap<Element, number>} */
  #keys = new WeakMap();

  /** @type {Map<number | undefined, number>} */
  #placeOfKey = new Map();

  #rowWatcher = new MutationObserver(() => this.paint());
  #drawnColumns = "";
  #drawnRows = "";

  /**
   * @param {HTMLElement} element
   * @param {import("./data-view.js").View} view
   */
  constructor(element, view) {
    this.element = element;
    this.view = view;
    this.tabulator = new Tabulator(element, {
      index: "key",
      height: "100%",
      rowHeight,
      renderVerticalBuffer: 4 * rowHeight,
      nestedFieldSeparator: false,
      rowFormatter: (row) => this.#keys.set(row.getElement(), row.getData().key),
      columnDefaults: { resizable: "header" },
    });
    this.built = new Promise((resolve) => this.tabulator.on("tableBuilt", () => resolve(null)));
  }

  /** The element that scrolls, and has the focus. */
  get body() {
    return this.#part("tableholder");
  }

  /**
   * Makes the body the grid for a screen reader, with the headings as its first row.
   * @param {string} label
   */
  start(label) {
    const [header, rows] = [this.#part("header"), this.#part("table")];
    header.id = "grid-header";
    rows.id = "grid-rows";
    this.element.removeAttribute("role");
    this.element.removeAttribute("aria-owns");
    this.#part("header-contents").removeAttribute("role");
    Object.assign(this.body, { role: "grid", ariaLabel: label, ariaMultiSelectable: "true" });
    this.body.setAttribute("aria-owns", `${header.id} ${rows.id}`);
    this.body.setAttribute("aria-describedby", "grid-keys");
    this.#rowWatcher.observe(rows, { childList: true });
  }

  close() {
    this.#rowWatcher.disconnect();
    this.element.remove();
    void this.built.then(() => this.tabulator.destroy());
  }

  draw() {
    const { rows, columns, order } = this.view;
    const { scrollLeft, scrollTop } = this.body;
    this.#placeOfKey = new Map(rows.map((row, place) => [row.key, place]));
    const wantedColumns = columns.map((column) => column.name + column.unit).join();
    const wantedRows = rows.map((row) => row.key).join();
    if (wantedColumns !== this.#drawnColumns) {
      this.#drawnColumns = wantedColumns;
      this.tabulator.setColumns(columns.map((column, place) => this.#define(column, place)));
      this.body.scrollTo(scrollLeft, scrollTop);
    }

    if (wantedRows !== this.#drawnRows) {
      this.#drawnRows = wantedRows;
      void this.tabulator.replaceData(rows.map(({ key }) => ({ key })));
    }

    const direction = order?.isDescending ? "descending" : "ascending";
    for (const column of this.tabulator.getColumns()) {
      column.getElement().ariaSort = column.getField() === order?.column.name ? direction : null;
    }

    this.body.ariaRowCount = String(rows.length + 1);
    this.paint();
  }

  /** Brings the rows in sight up to date. */
  paint() {
    for (const element of this.#part("table").children) {
      const place = this.#placeOfKey.get(this.#keys.get(element));
      if (place !== undefined) {
        this.#paintRow(element, place);
      }
    }

    setAttribute(this.body, "aria-activedescendant", this.cellAt(this.view.active) ? activeCellId : null);
  }

  /**
   * The element of a cell, or null while it is out of sight.
   * @param {Place} place
   */
  cellAt({ row, column }) {
    const key = this.view.rows[row]?.key;
    const element = [...this.#part("table").children].find((each) => this.#keys.get(each) === key);
    return element ? (cellsOf(element)[column] ?? null) : null;
  }

  /** @param {EventTarget | null} target */
  placeOf(target) {
    const cell = target instanceof Element ? target.closest(".tabulator-cell") : null;
    if (!cell?.parentElement) {
      return null;
    }

    const row = this.#placeOfKey.get(this.#keys.get(cell.parentElement));
    return row === undefined ? null : { row, column: cellsOf(cell.parentElement).indexOf(cell) };
  }

  /**
   * Scrolls as little as needed to show a cell.
   * @param {Place} place
   */
  reveal(place) {
    if (!this.cellAt(place)) {
      this.tabulator.scrollToRow(this.view.rows[place.row].key, "center", true).catch(() => {});
    }

    const cell = this.cellAt(place)?.getBoundingClientRect();
    if (!cell) {
      return;
    }

    const { body } = this;
    const frame = body.getBoundingClientRect();
    const covered = this.tabulator.getColumns()[0].getWidth();
    body.scrollTop += Math.min(cell.top - frame.top, Math.max(0, cell.bottom - frame.top - body.clientHeight));
    const hiddenLeft = cell.left - frame.left - covered;
    const hiddenRight = Math.max(0, cell.right - frame.left - body.clientWidth);
    body.scrollLeft = place.column === 0 ? 0 : body.scrollLeft + Math.min(hiddenLeft, hiddenRight);
  }

  rowsInSight() {
    return Math.floor(this.body.clientHeight / rowHeight);
  }

  /** @param {string} name */
  #part(name) {
    return /** @type {HTMLElement} */ (this.element.querySelector(`.tabulator-${name}`));
  }

  /**
   * @param {Element} element
   * @param {number} place
   */
  #paintRow(element, place) {
    const { rows, columns, active, emptyRow } = this.view;
    const { top, bottom, left, right } = this.view.bounds();
    const row = rows[place];
    const problems = problemsOfRow(row.id);
    setAttribute(element, "aria-rowindex", String(place + 2));
    element.classList.toggle("empty-row", row === emptyRow);
    element.classList.toggle("has-problem", problems.length > 0);
    for (const [index, cell] of cellsOf(element).slice(0, columns.length).entries()) {
      const column = columns[index];
      const text = shownText(row, column);
      if (cell.textContent !== text) {
        cell.textContent = text;
      }

      const isSelected = place >= top && place <= bottom && index >= left && index <= right;
      const own = problems.filter((problem) => problem.column === column.name);
      const hasError = own.some((problem) => !problem.isWarning);
      setAttribute(cell, "id", place === active.row && index === active.column ? activeCellId : null);
      setAttribute(cell, "aria-selected", isSelected ? "true" : null);
      setAttribute(cell, "aria-invalid", hasError ? "true" : null);
      setAttribute(cell, "data-description", index === 0 ? row.description : null);
      cell.classList.toggle("warned", own.length > 0 && !hasError);
      cell.classList.toggle("unsent", row.unsent.has(column.name));
    }
  }

  /**
   * @param {Column} column
   * @param {number} place
   */
  #define(column, place) {
    const isFirst = place === 0;
    const resized = this.tabulator.getColumns().find((each) => each.getField() === column.name);
    return {
      field: column.name,
      width: resized?.getWidth() ?? this.#fittingWidth(column, isFirst),
      frozen: isFirst,
      cssClass: `holds-${column.kind}`,
      titleFormatter: () => heading(column),
    };
  }

  /**
   * The first column also shows each item's description.
   * @param {Column} column
   * @param {boolean} isFirst
   */
  #fittingWidth(column, isFirst) {
    const sample = [...this.view.rows.slice(0, sampledRows), ...this.view.rows.slice(-sampledRows)];
    const descriptionOf = (/** @type {Row} */ row) => (isFirst && row.description) || "";
    const texts = sample.map((row) => shownText(row, column) + descriptionOf(row));
    const letters = Math.max(leastLetters(column), ...texts.map((text) => text.length));
    const wanted = letters * widths.letter + widths.padding;
    const least = isFirst ? widths.least + widths.padding : widths.least;
    const most = isFirst ? Math.min(widths.most, innerWidth * widths.shareOfFirst) : widths.most;
    return Math.round(Math.min(most, Math.max(least, wanted)));
  }
}

/**
 * The letters that a column needs for its heading, its choices and its dates, even while it is blank.
 * @param {Column} column
 */
function leastLetters({ label, choices, kind }) {
  const words = [...label.split(" "), ...choices.map((choice) => choice.label)];
  const ofHeading = kind === "number" ? label.length * shareOfWrappedHeading : label.length;
  const ofDates = kind === "date" ? "2027-01-04 08:00".length : 0;
  return Math.max(ofHeading, ofDates, ...words.map((word) => word.length));
}

/** @param {Column} column */
function heading(column) {
  const element = document.createElement("div");
  element.title = column.help;
  render(html`<span>${column.label}</span> <small>${column.unit}</small>`, element);
  return element;
}

/** @param {Element} row */
function cellsOf(row) {
  return [...row.children].filter((child) => child.classList.contains("tabulator-cell"));
}

/**
 * Writing an attribute has the styles worked out again, even if its value stays.
 * @param {Element} element
 * @param {string} name
 * @param {string | null} value
 */
function setAttribute(element, name, value) {
  if (value === null) {
    element.removeAttribute(name);
  } else if (element.getAttribute(name) !== value) {
    element.setAttribute(name, value);
  }
}
