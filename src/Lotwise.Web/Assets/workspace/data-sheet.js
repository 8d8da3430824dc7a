// @ts-check
// One table as the browser holds it: its saved rows, and the edits that the server has not answered yet.
import { takeProblems } from "./data-problems.js";
import { typingHabits } from "./format.js";
import { read, send } from "./server.js";

/**
 * @typedef {object} Row
 * @property {number} key What tells it from the others on this page. It stays when the row gets its id.
 * @property {number | null} id It is null until the row is saved.
 * @property {string | null} description
 * @property {Record<string, string>} cells The saved texts.
 * @property {Map<string, CellEdit>} unsent The last unanswered edit of each column.
 */

/** @typedef {{ text: string, isTyped: boolean }} Seen What a cell held, which is either saved or only typed so far. */
/** @typedef {{ row: Row, column: string, was: Seen, text: string }} CellEdit */
/** @typedef {{ cells: CellEdit[], added: Row[], removed: Row[], ordersAlong: number[] }} Edit */
/** @typedef {{ names: string[], list: { id: number, description: string | null, texts: string[] }[] }} SavedRows */

/**
 * DataScreen.cs describes it.
 * @typedef {object} EditAnswer
 * @property {number | null} revisionBefore
 * @property {number} revision
 * @property {SavedRows} rows
 * @property {number[]} added
 * @property {import("./data-problems.js").ByLine | null} problems
 */

let lastKey = 0;

/** @returns {Row} */
export function newRow() {
  lastKey++;
  return { key: lastKey, id: null, description: null, cells: {}, unsent: new Map() };
}

/**
 * @param {Row} row
 * @param {string} column
 * @returns {Seen}
 */
export function seen(row, column) {
  const unsent = row.unsent.get(column);
  return { text: unsent?.text ?? row.cells[column] ?? "", isTyped: unsent !== undefined };
}

export class Sheet {
  revision = -1;

  /** @type {import("./data-columns.js").Column[]} */
  columns = [];

  /** @type {Set<Row>} */
  rows = new Set();

  /** The columns that have had a text or were asked for. One that is cleared does not vanish under the cursor. */
  namesInUse = /** @type {Set<string>} */ (new Set());

  /** @type {Set<Edit>} */
  unanswered = new Set();

  /** The edits that wait in this page only, since they need the answer to an earlier one. */
  heldBack = 0;

  /** @type {Map<number, Row>} */
  #byId = new Map();

  /** @type {Promise<unknown>} */
  #allAnswered = Promise.resolve();

  /**
   * @param {string} table
   * @param {() => void} onChange
   */
  constructor(table, onChange) {
    this.table = table;
    this.onChange = onChange;
  }

  /** Reads all rows. If an edit overtakes the answer, nothing changes. */
  async load() {
    /** @type {{ revision: number, columns: import("./data-columns.js").Column[], rows: SavedRows }} */
    const answer = await read("data", { table: this.table });
    if (this.unanswered.size === 0 && answer.revision >= this.revision) {
      this.revision = answer.revision;
      this.columns = answer.columns;
      this.rows = new Set(this.#take(answer.rows));
    }
  }

  /**
   * Shows an edit at once, and saves it. The promise is rejected if the server refuses it.
   * @param {Partial<Edit>} parts The cells of the added rows are among its cells.
   */
  save({ cells = [], added = [], removed = [], ordersAlong = [] }) {
    const edit = { cells, added, removed, ordersAlong };
    const needsId = cells.some(({ row }) => row.id === null && !added.includes(row));
    const needsSavedCells = removed.some((row) => row.id === null || row.unsent.size > 0);
    const mustWait = needsId || needsSavedCells || this.heldBack > 0;

    this.unanswered.add(edit);
    cells.forEach((cell) => cell.row.unsent.set(cell.column, cell));
    added.forEach((row) => this.rows.add(row));
    removed.forEach((row) => this.rows.delete(row));

    const saved = this.#send(edit, mustWait ? this.#allAnswered : null);
    this.#allAnswered = Promise.allSettled([this.#allAnswered, saved]).then(() => {});
    this.onChange();
    return saved;
  }

  /**
   * @param {Edit} edit
   * @param {Promise<unknown> | null} earlierAnswers
   */
  async #send(edit, earlierAnswers) {
    if (earlierAnswers) {
      this.heldBack++;
      await earlierAnswers;
      this.heldBack--;
    }

    try {
      this.#accept(edit, await send("data/edit", bodyOf(this.table, edit)));
    } catch (error) {
      edit.added.forEach((row) => this.rows.delete(row));
      this.#putBack(edit.removed);
      throw error;
    } finally {
      this.unanswered.delete(edit);
      const stillShown = edit.cells.filter((cell) => cell.row.unsent.get(cell.column) === cell);
      stillShown.forEach((cell) => cell.row.unsent.delete(cell.column));
      this.onChange();
    }
  }

  /**
   * Saved rows stand in the order of their ids, and unsaved ones after them.
   * @param {Row[]} removed
   */
  #putBack(removed) {
    const rows = [...this.rows, ...removed.filter((row) => row.id !== null)];
    const placeOf = (/** @type {Row} */ row) => row.id ?? Number.MAX_SAFE_INTEGER;
    this.rows = new Set(rows.sort((first, second) => placeOf(first) - placeOf(second)));
  }

  /**
   * @param {Edit} edit
   * @param {EditAnswer} answer
   */
  #accept(edit, answer) {
    for (const [index, id] of answer.added.entries()) {
      edit.added[index].id = id;
      this.#byId.set(id, edit.added[index]);
    }

    this.#take(answer.rows);
    takeProblems(answer);
    if (answer.revisionBefore === this.revision) {
      this.revision = answer.revision;
    }
  }

  /** @param {SavedRows} saved */
  #take({ names, list }) {
    names.forEach((name) => this.namesInUse.add(name));
    return list.map(({ id, description, texts }) => {
      const row = this.#byId.get(id) ?? newRow();
      this.#byId.set(id, row);
      row.id = id;
      row.description = description;
      row.cells = {};
      names.forEach((name, index) => (row.cells[name] = texts[index]));
      return row;
    });
  }
}

/**
 * @param {string} table
 * @param {Edit} edit
 */
function bodyOf(table, edit) {
  const added = new Map(edit.added.map((row) => [row, /** @type {Record<string, string>} */ ({})]));
  const cells = [];
  for (const { row, column, was, text } of edit.cells) {
    const newCells = added.get(row);
    if (newCells) {
      newCells[column] = text;
    } else if (row.id === null) {
      throw new Error("The row could not be added, so your change to it was not saved.");
    } else {
      const item = row.unsent.has("item") ? null : (row.cells.item ?? null);
      cells.push({ row: row.id, column, was: was.text, wasTyped: was.isTyped, text, item });
    }
  }

  const removed = edit.removed.filter((row) => row.id !== null).map((row) => ({ id: row.id, cells: row.cells }));
  return { table, cells, added: [...added.values()], removed, ordersAlong: edit.ordersAlong, habits: typingHabits };
}
