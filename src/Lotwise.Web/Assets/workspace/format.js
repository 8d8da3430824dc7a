// @ts-check
// Numbers, dates and sentences in the browser's locale.
//
// The server's times are the plant's own and have no zone. So they are read and shown as if they were UTC, and the
// browser's time zone never moves them.

/**
 * A sentence from the server, with its numbers and dates apart from its words.
 * @typedef {(string | number | { date: string })[]} Sentence
 */

export const daysOfWeek = 7;
export const millisecondsPerDay = 24 * 60 * 60 * 1000;

const lengthOfDate = "2027-01-04".length;
const lengthToMinutes = "2027-01-04T08:00".length;

const locales = [...navigator.languages];
const exactNumbers = new Intl.NumberFormat(locales, { maximumSignificantDigits: 12 });
const wholeNumbers = new Intl.NumberFormat(locales, { maximumFractionDigits: 0 });
const smallNumbers = new Intl.NumberFormat(locales, { maximumSignificantDigits: 3 });
const percentages = new Intl.NumberFormat(locales, { style: "percent" });

const dayParts = /** @type {const} */ ({ weekday: "short", day: "numeric", month: "short" });
const clockParts = /** @type {const} */ ({ hour: "numeric", minute: "2-digit" });
const days = dateFormat(dayParts);
const dates = dateFormat({ ...dayParts, year: "numeric" });
const times = dateFormat({ ...dayParts, ...clockParts });

/** @param {Intl.DateTimeFormatOptions} parts */
export function dateFormat(parts) {
  return new Intl.DateTimeFormat(locales, { ...parts, timeZone: "UTC" });
}

/** How this browser's user types numbers and dates. It is sent along with what was typed. */
export const typingHabits = {
  decimalMark: exactNumbers.format(1.5).includes(",") ? "," : ".",
  isDayFirst: dateFormat({ day: "numeric", month: "numeric" }).formatToParts(0)[0].type === "day",
};

/**
 * The plant's time as a Date whose UTC fields hold it.
 * @param {string} text Such as "2027-01-04", "2027-01-04 08:00" or "2027-01-04T08:00:00".
 */
export function toDate(text) {
  return new Date(text.length === lengthOfDate ? `${text}T00:00Z` : `${text.replace(" ", "T")}Z`);
}

/**
 * Such as "2027-01-04", as the server and a date box take it.
 * @param {Date} date
 */
export function isoDay(date) {
  return date.toISOString().slice(0, lengthOfDate);
}

/**
 * Such as "2027-01-04T08:00".
 * @param {Date} date
 */
export function isoTime(date) {
  return date.toISOString().slice(0, lengthToMinutes);
}

/**
 * @param {string} text
 * @param {number} count
 */
export function addDays(text, count) {
  return isoDay(new Date(toDate(text).getTime() + count * millisecondsPerDay));
}

/**
 * The first day of a day's week.
 * @param {string} text
 */
export function mondayOf(text) {
  const daysSinceMonday = (toDate(text).getUTCDay() + daysOfWeek - 1) % daysOfWeek;
  return addDays(text, -daysSinceMonday);
}

/** Today by the browser's own clock. */
export function browserToday() {
  const now = new Date();
  return isoDay(new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate())));
}

/**
 * Such as "Mon 4 Jan".
 * @param {string} text
 */
export function day(text) {
  return days.format(toDate(text));
}

/**
 * Such as "Mon 4 Jan 2027".
 * @param {string} text
 */
export function date(text) {
  return dates.format(toDate(text));
}

/**
 * Such as "Mon 4 Jan, 08:00". Midnight stands for the whole day, and is left out.
 * @param {string} text
 */
export function time(text) {
  const moment = toDate(text);
  return moment.getTime() % millisecondsPerDay === 0 ? days.format(moment) : times.format(moment);
}

/**
 * A quantity with all its digits.
 * @param {number} value
 */
export function number(value) {
  return exactNumbers.format(value);
}

/**
 * A figure in whole numbers or, if it is small, with three digits.
 * @param {number} value
 */
export function rounded(value) {
  return Math.abs(value) >= 100 ? wholeNumbers.format(value) : smallNumbers.format(value);
}

/** @param {number} share From 0 to 1. */
export function percent(share) {
  return percentages.format(share);
}

/**
 * An amount with its currency. Amounts in several currencies are added up without being converted, and say so.
 * @param {number} amount
 * @param {string[]} currencies
 */
export function money(amount, currencies) {
  const label = currencies.length > 1 ? "in mixed currencies" : (currencies[0] ?? "");
  return `${rounded(amount)} ${label}`.trim();
}

/**
 * Such as "1 run" or "3 runs".
 * @param {number} value
 * @param {string} one
 * @param {string} [many]
 */
export function count(value, one, many = `${one}s`) {
  return `${number(value)} ${value === 1 ? one : many}`;
}

/** @param {Sentence} parts */
export function sentence(parts) {
  // Where a date ends with a full stop, as in "4. Jan.", that also ends the sentence.
  const texts = parts.map(partOfSentence);
  const repeatsStop = (/** @type {number} */ index) =>
    typeof parts[index - 1] === "object" && texts[index - 1].endsWith(".");
  return texts.map((text, index) => (text.startsWith(".") && repeatsStop(index) ? text.slice(1) : text)).join("");
}

/** @param {Sentence[number]} part */
function partOfSentence(part) {
  if (typeof part === "string") {
    return part;
  }

  return typeof part === "number" ? number(part) : time(part.date);
}
