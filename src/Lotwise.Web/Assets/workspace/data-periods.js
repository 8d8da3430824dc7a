// @ts-check
// The periods of the forecast. Each is named like "2027-01-04..2027-01-10", and both days count.
import * as format from "./format.js";

/** @typedef {"weeks" | "months"} Length */

const separator = "..";

/** A week belongs to the year of its Thursday. */
const daysToThursday = 3;

const shortDays = format.dateFormat({ day: "numeric", month: "short", calendar: "gregory" });
const months = format.dateFormat({ month: "short", year: "numeric", calendar: "gregory" });

/** @param {string} name */
export function isPeriod(name) {
  return name.includes(separator);
}

/**
 * @param {string} name
 * @returns {import("./data-columns.js").Column}
 */
export function periodColumn(name) {
  const [from, to] = name.split(separator);
  const help = `The units from ${format.date(from)} to ${format.date(to)}.`;
  return { name, label: heading(from, to), help, kind: "number", unit: "", group: null, choices: [] };
}

/**
 * The periods that follow the given ones. The first is shorter if they end within a week or a month.
 * @param {string[]} names
 * @param {string} start The plan's first day. No period is added that ends before it.
 * @param {Length} length
 * @param {number} count
 */
export function nextPeriods(names, start, length, count) {
  const freeDays = names.filter(isPeriod).map((name) => format.addDays(name.split(separator)[1], 1));
  let from = freeDays.reduce((latest, day) => (day > latest ? day : latest), firstDayOf(start, length));
  const periods = [];
  while (periods.length < count) {
    const to = lastDayOf(from, length);
    periods.push(from + separator + to);
    from = format.addDays(to, 1);
  }

  return periods;
}

/**
 * @param {string} from
 * @param {string} to
 */
function heading(from, to) {
  const first = format.toDate(from);
  const isWhole = (/** @type {Length} */ length) => from === firstDayOf(from, length) && to === lastDayOf(from, length);
  if (isWhole("weeks")) {
    // A narrow heading breaks after the week, and not within the date.
    return `Week ${weekNumber(from)}, ${shortDays.format(first).replaceAll(" ", "\u00a0")}`;
  }

  return isWhole("months") ? months.format(first) : shortDays.formatRange(first, format.toDate(to));
}

/** @param {string} monday */
function weekNumber(monday) {
  const thursday = format.toDate(format.addDays(monday, daysToThursday));
  const daysIntoYear = (thursday.getTime() - Date.UTC(thursday.getUTCFullYear(), 0)) / format.millisecondsPerDay;
  return Math.floor(daysIntoYear / format.daysOfWeek) + 1;
}

/**
 * @param {string} day
 * @param {Length} length
 */
function firstDayOf(day, length) {
  if (length === "weeks") {
    return format.mondayOf(day);
  }

  return format.addDays(day, 1 - format.toDate(day).getUTCDate());
}

/**
 * @param {string} day
 * @param {Length} length
 */
function lastDayOf(day, length) {
  if (length === "weeks") {
    return format.addDays(firstDayOf(day, length), format.daysOfWeek - 1);
  }

  const date = format.toDate(day);
  return format.isoDay(new Date(Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + 1, 0)));
}
