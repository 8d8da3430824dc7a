// @ts-check
// Makes a table behave like a spreadsheet, by keyboard, mouse and touch.
import { copy, fill, paste, saveCells } from "./data-actions.js";
import { openEditor, stepsByArrow } from "./data-editor.js";
import { seen } from "./data-sheet.js";
import { Table } from "./data-table.js";
import { editOf, editText } from "./data-view.js";

/** @typedef {import("./data-view.js").Place} Place */

export class Grid {
  /** @type {ReturnType<typeof openEditor> | null} */
  #editor = null;

  #isReady = false;
  #listening = new AbortController();

  /** After Escape, Tab leaves the grid from any cell. */
  #tabLeaves = false;

  #wasActiveWhenPressed = false;

  /**
   * @param {HTMLElement} frame
   * @param {import("./data-view.js").View} view
   * @param {string} label
   * @param {() => void} onSelect
   */
  constructor(frame, view, label, onSelect) {
    this.frame = frame;
    this.view = view;
    this.onSelect = onSelect;
    this.table = new Table(frame.appendChild(document.createElement("div")), view);
    void this.table.built.then(() => this.#start(label));
  }

  draw() {
    if (this.#isReady) {
      this.table.draw();
      this.#placeEditor();
    }
  }

  close() {
    this.#editor?.close();
    this.#isReady = false;
    this.#listening.abort();
    this.table.close();
  }

  /**
   * @param {Place} place
   * @param {boolean} [extendsSelection]
   */
  select(place, extendsSelection = false) {
    const { view, table } = this;
    view.corner = view.within(place);
    view.active = extendsSelection ? view.active : view.corner;
    table.body.focus({ preventScroll: true });
    table.reveal(view.corner);
    this.onSelect();
  }

  /** @param {import("./data-columns.js").Column} column */
  sortBy(column) {
    this.view.sortBy(column);
    this.onSelect();
    this.table.body.scrollTop = 0;
  }

  /** @param {boolean} replaces Whether a key is being typed, which replaces the cell's text. */
  edit(replaces) {
    const { view } = this;
    this.select(view.active);
    const row = view.rows[view.active.row];
    const column = view.columns[view.active.column];

    // If the cell changes elsewhere while it is being edited, the server must refuse the edit.
    const was = seen(row, column.name);
    this.#editor = openEditor({
      frame: this.frame,
      column,
      text: editText(row, column),
      replaces,
      finish: (typed, step) => {
        this.#editor = null;
        saveCells(view, typed === null ? [] : editOf(row, column, typed, was));
        if (step) {
          this.select({ row: view.active.row + step.row, column: view.active.column + step.column });
        }
      },
    });
    this.#placeEditor();
  }

  /** @param {string} label */
  #start(label) {
    const { signal } = this.#listening;
    if (signal.aborted) {
      return;
    }

    const { body, element } = this.table;
    this.table.start(label);
    body.addEventListener("keydown", (event) => this.#takeKey(event));
    body.addEventListener("mousedown", (event) => this.#press(event));
    body.addEventListener("mouseover", (event) => this.#drag(event));
    body.addEventListener("scroll", () => this.#placeEditor());
    element.addEventListener("click", (event) => this.#click(event));
    for (const type of /** @type {const} */ (["copy", "cut", "paste"])) {
      document.addEventListener(type, (event) => this.#useClipboard(event), { signal });
    }

    this.#isReady = true;
    this.draw();
  }

  #placeEditor() {
    const cell = this.#editor && this.table.cellAt(this.view.active);
    if (cell) {
      this.#editor?.placeOver(cell);
    }
  }

  /** @param {MouseEvent} event */
  #press(event) {
    const place = this.table.placeOf(event.target);
    if (place && event.button === 0) {
      const { row, column } = this.view.active;
      const hasFocus = document.activeElement === this.table.body;
      this.#wasActiveWhenPressed = hasFocus && !event.shiftKey && place.row === row && place.column === column;
      this.#tabLeaves = false;
      event.preventDefault();
      getSelection()?.removeAllRanges();
      this.#editor?.close();
      this.select(place, event.shiftKey);
    }
  }

  /** @param {MouseEvent} event */
  #drag(event) {
    const place = this.table.placeOf(event.target);
    if (place && event.buttons === 1 && document.activeElement === this.table.body) {
      this.#wasActiveWhenPressed = false;
      this.select(place, true);
    }
  }

  /**
   * A second click or tap on a cell edits it, and one on a heading sorts.
   * @param {MouseEvent} event
   */
  #click({ target }) {
    const name = /** @type {Element} */ (target).closest(".tabulator-col")?.getAttribute("tabulator-field");
    const column = this.view.columns.find((each) => each.name === name);
    if (column) {
      this.sortBy(column);
    } else if (this.#wasActiveWhenPressed && this.table.placeOf(target)) {
      this.edit(false);
    }
  }

  /** @param {ClipboardEvent} event */
  #useClipboard(event) {
    if (document.activeElement !== this.table.body || !event.clipboardData) {
      return;
    }

    event.preventDefault();
    if (event.type !== "paste") {
      event.clipboardData.setData("text/plain", copy(this.view));
    } else if (event.clipboardData.types.includes("text/plain")) {
      paste(this.view, event.clipboardData.getData("text/plain"));
    }

    if (event.type === "cut") {
      fill(this.view, "");
    }

    this.onSelect();
  }

  /** @param {KeyboardEvent} event */
  #takeKey(event) {
    const { view } = this;
    const { key } = event;
    const isCommand = (event.ctrlKey && !event.altKey) || event.metaKey;
    const target = this.#targetOf(event, isCommand);
    this.#tabLeaves = key === "Escape" || (key === "Shift" && this.#tabLeaves);
    if (target) {
      this.select(target, event.shiftKey && key !== "Tab");
    } else if (key === "Enter" || key === "F2") {
      this.edit(false);
    } else if (key === "Delete" || key === "Backspace") {
      fill(view, "");
    } else if (isCommand && key === "a") {
      view.active = { row: 0, column: 0 };
      view.corner = view.within({ row: Infinity, column: Infinity });
      this.onSelect();
    } else {
      // The key itself goes on to the editor.
      if (!isCommand && (key.length === 1 || key === "Dead" || key === "Process")) {
        this.edit(true);
      }

      return;
    }

    event.preventDefault();
  }

  /**
   * Where a key leads, or null if it is no move within the grid. Tab leaves the grid at both ends of a row.
   * @param {KeyboardEvent} event
   * @param {boolean} isCommand
   */
  #targetOf({ key, shiftKey, altKey }, isCommand) {
    const { active, corner, columns, rows } = this.view;
    if (key === "Tab") {
      const column = active.column + (shiftKey ? -1 : 1);
      return columns[column] && !this.#tabLeaves ? { row: active.row, column } : null;
    }

    const { row, column } = shiftKey ? corner : active;
    const step = stepsByArrow[key];
    if (step && !altKey) {
      const reach = isCommand ? rows.length + columns.length : 1;
      return { row: row + step.row * reach, column: column + step.column * reach };
    }

    /** @type {Record<string, Place>} */
    const jumps = {
      Home: { row: isCommand ? 0 : row, column: 0 },
      End: { row: isCommand ? Infinity : row, column: Infinity },
      PageUp: { row: row - this.table.rowsInSight(), column },
      PageDown: { row: row + this.table.rowsInSight(), column },
    };
    return jumps[key] ?? null;
  }
}
