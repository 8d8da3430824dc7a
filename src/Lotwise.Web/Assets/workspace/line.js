// @ts-check
// A line as its chart gets it, and the arithmetic of its working time. Times are milliseconds, as format.js reads them.
import * as format from "./format.js";

/** @typedef {import("./events.js").PlanEvent} PlanEvent */
/** @typedef {{ start: string, end: string }} Period */
/** @typedef {{ start: number, end: number }} Span */
/** @typedef {{ item: string, description: string | null, pack: number, refusal: format.Sentence | null }} LineItem */
/** @typedef {{ availableHours: number, setupHours: number, runHours: number }} Hours */
/** @typedef {Hours & { monday: string, utilisation: number }} Week */
/** @typedef {{ cost: number, currencies: string[], shortages: number }} Figures */

/**
 * LineView.cs describes it.
 * @typedef {object} Line
 * @property {string} key
 * @property {string} label
 * @property {string} start
 * @property {string} until
 * @property {"first" | "stopped" | "finished" | null} state
 * @property {LineItem[]} items
 * @property {PlanEvent[]} events
 * @property {Period[]} open
 * @property {Period[]} overtime
 * @property {string[]} holidays
 * @property {Week[]} weeks
 * @property {import("./problems.js").Problem[]} problems
 * @property {Figures | null} figures
 * @property {Figures | null} before
 */

/** @param {string} text */
export function toTime(text) {
  return format.toDate(text).getTime();
}

/** @param {number} time */
export function toText(time) {
  return format.isoTime(new Date(time));
}

/**
 * @param {Period} period
 * @returns {Span}
 */
export function spanOf(period) {
  return { start: toTime(period.start), end: toTime(period.end) };
}

/**
 * From the beginning of the schedule's first day to the end of its last.
 * @param {Line} line
 */
export function horizonOf(line) {
  return spanOf({ start: line.start, end: format.addDays(line.until, 1) });
}

/**
 * What tells an event from all others of its line.
 * @param {PlanEvent} event
 */
export function keyOf(event) {
  return JSON.stringify([event.item, event.id]);
}

/** @param {Line} line */
export function runsOf(line) {
  return line.events.filter((event) => event.kind === "run");
}

/**
 * A run that is under way or done stays where it is.
 * @param {Line} line
 * @param {PlanEvent} run
 */
export function hasBegun(line, run) {
  return run.status === "done" || toTime(run.start) < toTime(line.start);
}

/**
 * @param {Line} line
 * @param {number} time
 */
export function isWorking(line, time) {
  return line.open.map(spanOf).some((open) => open.start <= time && time < open.end);
}

/**
 * The time that the line works within a span.
 * @param {Line} line
 * @param {Span} span
 */
export function workWithin(line, { start, end }) {
  const shares = line.open.map(spanOf).map((open) => Math.min(open.end, end) - Math.max(open.start, start));
  return shares.reduce((sum, share) => sum + Math.max(0, share), 0);
}

/**
 * When some work is done that begins at a time. Beyond the schedule, the line is taken to work without a break.
 * @param {Line} line
 * @param {number} start
 * @param {number} work
 */
export function endOfWork(line, start, work) {
  let time = start;
  let left = work;
  for (const open of line.open.map(spanOf).filter((open) => open.end > start)) {
    time = Math.max(time, open.start);
    if (time + left <= open.end) {
      break;
    }

    left -= open.end - time;
    time = open.end;
  }

  return time + left;
}
