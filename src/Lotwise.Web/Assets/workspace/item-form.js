// @ts-check
// Ties the calculator's form to an item of the plant. A box is saved when it is left, on Enter, or when its slider is
// let go. Changes from elsewhere come into every box but one whose text has not been saved.
import * as format from "./format.js";
import { tellFailure } from "./messages.js";
import { removeAfterAsking } from "./removal.js";
import { changeOrThrow, redraw } from "./shell.js";

/**
 * A cell as the form last saw it.
 * @typedef {object} Seen
 * @property {string} was Its text.
 * @property {boolean} wasTyped Whether that is as it was typed here. The server may write it in another way.
 * @property {string} shown What its box holds for it.
 */

/** @type {Seen} */
const blank = { was: "", wasTyped: false, shown: "" };

/**
 * Each buyer's cells by their columns. The first one's hold those of the whole item too.
 * @type {Record<string, Seen>[]}
 */
let buyers = [];

/** @type {import("./item.js").ItemKey} */
let itemKey = { name: "", row: null };

let editsSent = 0;
let editsAnswered = 0;

/** It grows whenever an edit is sent or answered. Cells that were read meanwhile may be older than the form's. */
export function editCount() {
  return editsSent + editsAnswered;
}

/** @param {import("./item.js").ItemKey} key It is kept up to date by its owner. */
export function startForm(key) {
  itemKey = key;
  form.dataset.decimalMark = format.typingHabits.decimalMark;
  form.addEventListener("change", saveUnlessRefused);
  form.addEventListener("focusout", saveUnlessRefused);
  form.addEventListener("keydown", saveOrRestore);
  form.addEventListener("input", (event) => forgetRefusal(boxOf(event)));
  form.addEventListener("buyer-added", (event) => saveNewBuyer(/** @type {CustomEvent<number>} */ (event).detail));
  form.addEventListener("buyer-removed", (event) => saveRemoval(/** @type {CustomEvent<number>} */ (event).detail));
}

/**
 * Shows the item's saved cells.
 * @param {import("./item.js").Item} item
 * @returns {boolean} Whether any box has changed.
 */
export function showCells(item) {
  const isFirst = buyers.length === 0;
  const beingTyped = isFirst ? [] : fieldBoxes.filter((box) => isUnsaved(box) && !refusals.has(box));
  if (editsSent > editsAnswered || beingTyped.some((box) => hasLostItsBuyer(box, item))) {
    return false;
  }

  const before = String(queryOf(fieldBoxes));
  setBuyerCount(item.buyers.length);
  buyers = item.buyers.map((_, index) => buyers[index] ?? {});
  for (const box of fieldBoxes.filter((each) => !beingTyped.includes(each))) {
    showCell(box, item);
  }

  if (isFirst) {
    unfoldFilledGroups();
  }

  return String(queryOf(fieldBoxes)) !== before;
}

/**
 * A box whose text was refused keeps it. But the planner has now been told what the cell holds.
 * @param {Box} box
 * @param {import("./item.js").Item} item
 */
function showCell(box, item) {
  const { field, buyer } = splitBoxName(box.name);
  const cells = item.buyers[buyer - 1];
  const was = cells[field] ?? "";
  const shown = inLocale(box, was);
  buyers[buyer - 1][field] = { was, wasTyped: false, shown };
  if (!refusals.has(box) && box.value.trim() !== shown) {
    fillBox(box, shown);
  }

  if (box instanceof HTMLInputElement && (field === "demand" || field === "returns")) {
    const forecasts = item.forecasts.filter((forecast) => forecast.isOfReturns === (field === "returns"));
    const isForecast = forecasts.some(
      (forecast) => field === "returns" || [null, cells.buyer].includes(forecast.buyer),
    );
    box.placeholder = isForecast ? "as forecast" : "";
  }
}

/**
 * A saved text as a box shows it: on one line, and with the planner's decimal mark.
 * @param {Box} box
 * @param {string} text
 */
function inLocale(box, text) {
  const line = text.replace(/[\r\n]+/g, " ").trim();
  return "number" in box.dataset ? line.replace(/(?<=^-?\d+)\.(?=\d)/, format.typingHabits.decimalMark) : line;
}

/**
 * Whether a buyer has come, gone or been renamed elsewhere, so that a box would now stand for another.
 * @param {Box} box
 * @param {import("./item.js").Item} item
 */
function hasLostItsBuyer(box, item) {
  const index = splitBoxName(box.name).buyer - 1;
  return index >= item.buyers.length || (item.buyers[index].buyer ?? "") !== nameOfBuyer(index);
}

/** @param {number} index */
function nameOfBuyer(index) {
  return buyers[index]?.buyer?.was ?? "";
}

/** @param {Box} box */
function seenIn(box) {
  const { field, buyer } = splitBoxName(box.name);
  return buyers[buyer - 1]?.[field] ?? blank;
}

/**
 * @param {Box} box
 * @param {Seen} seen
 */
function remember(box, seen) {
  const { field, buyer } = splitBoxName(box.name);
  buyers[buyer - 1][field] = seen;
}

/** @param {string} text */
function typed(text) {
  return { was: text, wasTyped: true, shown: text };
}

/** @param {Box} box */
function isUnsaved(box) {
  return box.value.trim() !== seenIn(box).shown;
}

/**
 * The field's box that an event came from, also by way of its slider.
 * @param {Event} event
 */
function boxOf({ target }) {
  const name = target instanceof HTMLElement ? (target.dataset.slides ?? target.id) : "";
  return fieldBoxes.find((box) => box.name === name);
}

/** @param {Box | undefined} box */
function forgetRefusal(box) {
  if (box && refusals.delete(box)) {
    showError(box, "");
  }
}

/**
 * Merely leaving a box must not overwrite what was changed elsewhere.
 * @param {Event} event
 */
function saveUnlessRefused(event) {
  const box = boxOf(event);
  if (box && !refusals.has(box)) {
    void save(box);
  }
}

/** @param {KeyboardEvent} event */
function saveOrRestore(event) {
  const box = boxOf(event);
  if (box && event.key === "Enter") {
    forgetRefusal(box);
    void save(box);
  } else if (box && event.key === "Escape" && isUnsaved(box)) {
    forgetRefusal(box);
    fillBox(box, seenIn(box).shown);
    announceFormChange();
    void redraw();
  }
}

/** @param {Box} box */
async function save(box) {
  if (!isUnsaved(box)) {
    return;
  }

  const { field, buyer } = splitBoxName(box.name);
  const seen = seenIn(box);
  const text = box.value.trim();
  const place = { index: buyer - 1, name: nameOfBuyer(buyer - 1) };
  remember(box, typed(text));
  const edit = { buyer: place, column: field, was: seen.was, wasTyped: seen.wasTyped, text };
  await sendEdit("item/edit", { box: edit, habits: format.typingHabits }, (error) => {
    const message = `${messageOf(error)} Enter saves this text, and Escape drops it.`;
    refusals.set(box, message);
    showError(box, message);
    if (!box.checkVisibility() || document.activeElement !== box) {
      tellFailure(error);
    }
  });
}

/**
 * A plant needs a name for each of several buyers. ItemEdits.cs gives the first one the same name as here.
 * @param {number} number
 */
function saveNewBuyer(number) {
  const firstName = element("buyer", HTMLInputElement);
  if (number === 2 && nameOfBuyer(0) === "") {
    firstName.value = "Buyer 1";
    remember(firstName, typed(firstName.value));
  }

  const taken = buyers.map((_, index) => nameOfBuyer(index).toLowerCase());
  let free = number;
  while (taken.includes(`buyer ${free}`)) {
    free += 1;
  }

  element(`buyer_${number}`, HTMLInputElement).value = `Buyer ${free}`;
  const filled = fieldBoxes.filter((box) => splitBoxName(box.name).buyer === number && isFilled(box));
  buyers.push({});
  filled.forEach((box) => remember(box, typed(box.value.trim())));
  void sendEdit("item/add-buyer", { cells: cellsOf(number), habits: format.typingHabits }, tellFailure);
}

/** @param {number} number */
function saveRemoval(number) {
  const cells = cellsOf(number);
  buyers.splice(number - 1, 1);
  refusals.clear();
  setBuyerCount(buyers.length);
  fieldBoxes.forEach((box) => fillBox(box, seenIn(box).shown));

  /** @param {number[]} ordersAlong */
  const remove = (ordersAlong) => changeOrThrow("item/remove-buyer", { item: itemKey, cells, ordersAlong });
  void countEdit(removeAfterAsking(remove).catch(tellFailure));
}

/** @param {number} number That of a buyer after the first. */
function cellsOf(number) {
  return Object.fromEntries(Object.entries(buyers[number - 1]).map(([column, seen]) => [column, seen.was]));
}

/**
 * @param {string} path
 * @param {object} edit
 * @param {(error: unknown) => void} showRefusal
 */
function sendEdit(path, edit, showRefusal) {
  return countEdit(changeOrThrow(path, { item: itemKey, ...edit }).catch(showRefusal));
}

/**
 * Counts an edit as sent and then as answered, and shows what has been saved.
 * @param {Promise<void>} answered
 */
async function countEdit(answered) {
  editsSent += 1;
  await answered;
  editsAnswered += 1;
  await redraw();
}
