// @ts-check
// The columns of a grid, and how their cells are shown, typed and sorted in the browser's locale.
import * as format from "./format.js";

/**
 * GridColumn.cs describes it.
 * @typedef {object} Column
 * @property {string} name
 * @property {string} label
 * @property {string} help
 * @property {"text" | "number" | "date"} kind
 * @property {string} unit
 * @property {string | null} group
 * @property {{ value: string, label: string }[]} choices
 */

const leadingNumber = /^-?\d+(\.\d+)?(e[+-]?\d+)?(?![\d.,:])/i;
const savedDate = /^\d{4}-\d\d-\d\d(?=$| \d\d:\d\d$)/;

const numericDates = format.dateFormat({
  day: "2-digit",
  month: "2-digit",
  year: "numeric",
  calendar: "gregory",
  numberingSystem: "latn",
});
const collator = new Intl.Collator([...navigator.languages], { numeric: true, sensitivity: "base" });

/**
 * A saved text as it is edited and copied. Typing it again gives the same saved text.
 * @param {Column} column
 * @param {string} saved
 */
export function textToEdit(column, saved) {
  if (column.kind === "number") {
    return saved.replace(leadingNumber, (number) => number.replace(".", format.typingHabits.decimalMark));
  }

  if (column.kind === "date") {
    return saved.replace(savedDate, localDate);
  }

  const choice = column.choices.find(({ value }) => value === saved);
  return saved === "" ? "" : (choice?.label ?? saved);
}

/**
 * A saved text as it is shown. Its number has the locale's digits and thousands.
 * @param {Column} column
 * @param {string} saved
 */
export function textToShow(column, saved) {
  if (column.kind === "number") {
    return saved.replace(leadingNumber, (number) => format.number(Number(number)));
  }

  return textToEdit(column, saved);
}

/**
 * What is sent for a typed text. The server cleans numbers and dates, so only a choice is looked up here.
 * @param {Column} column
 * @param {string} typed
 */
export function textToSend(column, typed) {
  const text = typed.trim();
  const isMeant = (/** @type {string} */ word) => word.toLowerCase() === text.toLowerCase();
  return column.choices.find(({ value, label }) => isMeant(label) || isMeant(value))?.value ?? text;
}

/**
 * Compares two saved texts that are not blank. In a column of numbers, other texts come last.
 * @param {Column} column
 * @param {string} first
 * @param {string} second
 */
export function compare(column, first, second) {
  if (column.kind === "number") {
    return numberIn(first) - numberIn(second);
  }

  return collator.compare(first, second);
}

/** @param {string} saved */
function numberIn(saved) {
  return Number(leadingNumber.exec(saved)?.[0] ?? Number.MAX_VALUE);
}

/**
 * Where the locale's own form could be misread, or starts with the year, the date stays as it is saved.
 * @param {string} day Such as "2027-01-04".
 */
function localDate(day) {
  const date = format.toDate(day);
  if (Number.isNaN(date.getTime()) || format.isoDay(date) !== day) {
    return day;
  }

  const local = numericDates.format(date);
  const isDayFirst = numericDates.formatToParts(date)[0].type === "day";
  const isPlain = /^\d\d[./-]\d\d[./-]\d{4}$/.test(local);
  return isPlain && isDayFirst === format.typingHabits.isDayFirst ? local : day;
}
