// @ts-check
// What can be done to the selected cells of a view. Each action is one edit, and so one step to undo.
import { readBlock, writeBlock } from "./data-clipboard.js";
import { newRow } from "./data-sheet.js";
import { editOf, editText } from "./data-view.js";
import * as format from "./format.js";
import { tell, tellFailure } from "./messages.js";
import { removeAfterAsking } from "./removal.js";

/** @typedef {import("./data-view.js").View} View */

/**
 * Saves some cells. Rows that the table does not have yet are added.
 * @param {View} view
 * @param {import("./data-sheet.js").CellEdit[]} cells
 */
export function saveCells({ sheet }, cells) {
  const rows = new Set(cells.map((cell) => cell.row));
  const added = [...rows].filter((row) => row.id === null && !sheet.rows.has(row));
  if (cells.length > 0) {
    sheet.save({ cells, added }).catch(tellFailure);
  }
}

/**
 * @param {View} view
 * @param {string} text
 */
export function fill(view, text) {
  const columns = view.selectedColumns();
  const cells = view.selectedRows().flatMap((row) => columns.flatMap((column) => editOf(row, column, text)));
  saveCells(view, cells);
}

/** @param {View} view */
export function copy(view) {
  const columns = view.selectedColumns();
  return writeBlock(view.selectedRows().map((row) => columns.map((column) => editText(row, column))));
}

/**
 * Pastes a block at the selection's first cell. A single cell fills the whole selection.
 * @param {View} view
 * @param {string} text
 */
export function paste(view, text) {
  const block = readBlock(text);
  const { top, left } = view.bounds();
  if (block.length === 1 && block[0].length === 1 && view.selectedRows().length > 0) {
    fill(view, block[0][0]);
    return;
  }

  const columns = view.columns.slice(left);
  const width = block.reduce((most, texts) => Math.max(most, texts.findLastIndex((each) => each !== "") + 1), 1);
  if (width > columns.length) {
    const sizes = `${format.count(width, "column")}, and there is room for ${format.number(columns.length)}`;
    tellFailure(`Nothing was pasted. The block has ${sizes}. Start further left, or add columns first.`);
    return;
  }

  const cells = block.flatMap((texts, down) => {
    const row = view.rows[top + down] ?? newRow();
    return texts.slice(0, columns.length).flatMap((typed, across) => editOf(row, columns[across], typed));
  });
  saveCells(view, cells);
  view.active = { row: top, column: left };
  view.corner = view.within({ row: top + block.length - 1, column: left + width - 1 });
}

/** @param {View} view */
export function removeRows(view) {
  const removed = view.selectedRows();
  const along = view.sheet.table === "items" ? " An item takes its forecast and open orders along." : "";
  view.corner = view.active;

  /** @param {number[]} ordersAlong */
  async function remove(ordersAlong) {
    await view.sheet.save({ removed, ordersAlong });
    tell(`Removed ${format.count(removed.length, "row")}.${along} Undo takes that back.`);
  }

  removeAfterAsking(remove).catch(tellFailure);
}
