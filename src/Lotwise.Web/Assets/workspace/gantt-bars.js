// @ts-check
// The rows and bars of a line's Gantt chart, as plain values. Their texts are never markup.
import { statusNames, task } from "./events.js";
import * as format from "./format.js";
import { hasBegun, horizonOf, keyOf, spanOf, toTime } from "./line.js";
import { link } from "./server.js";

/** @typedef {import("./line.js").Line} Line */
/** @typedef {import("./events.js").PlanEvent} PlanEvent */
/** @typedef {{ id: string, order: number, look: string, name: string, detail: string, href?: string }} Row */

/**
 * @typedef {object} Bar
 * @property {string} id
 * @property {string} [row] Without one, it lies behind all rows.
 * @property {number} start
 * @property {number} end
 * @property {string} look Its classes.
 * @property {string} [text]
 * @property {string} [title]
 * @property {number} [fill] The share of its height that is filled.
 * @property {boolean} [isRun]
 * @property {boolean} [isMovable]
 */

const loadRow = "load";

/**
 * @param {Line} line
 * @param {string | null} markedItem The item that the planner came for.
 * @returns {Row[]}
 */
export function rowsOf(line, markedItem) {
  const items = line.items.map(({ item, description, refusal }, order) => ({
    id: rowOf(item),
    order,
    look: item === markedItem ? "marked-row" : "item-row",
    name: item,
    detail: refusal ? "No schedule" : (description ?? ""),
    href: link("item", { name: item }),
  }));
  return [{ id: loadRow, order: -1, look: "load-row", name: "Load", detail: "by week" }, ...items];
}

/**
 * @param {Line} line
 * @returns {Bar[]}
 */
export function barsOf(line) {
  const holidays = line.holidays.map((day) => spanOf({ start: day, end: format.addDays(day, 1) }));
  return [
    ...closedSpans(line).map((span) => backdrop(span, isNight(span) ? "closed night" : "closed")),
    ...holidays.map((span) => backdrop(span, "holiday")),
    ...unique(line.overtime.map((period) => backdrop(spanOf(period), "overtime"))),
    ...line.weeks.map(loadBar),
    ...line.events.map((event) => eventBar(line, event)),
  ];
}

/**
 * Such as "A-100: Make 1,200, Mon 4 Jan, 08:00 until Tue 5 Jan, 10:00, planned".
 * @param {PlanEvent} event
 */
function describe(event) {
  const words = `${event.item}: ${task(event)}, ${format.time(event.start)} until ${format.time(event.end)}`;
  return event.kind === "run" ? `${words}, ${statusNames[event.status].toLowerCase()}` : words;
}

/** @param {string} item */
function rowOf(item) {
  return `item ${item}`;
}

/** @param {Line} line */
function closedSpans(line) {
  const horizon = horizonOf(line);
  const open = line.open.map(spanOf);
  const starts = [horizon.start, ...open.map((span) => span.end)];
  const gaps = starts.map((start, index) => ({ start, end: open[index]?.start ?? horizon.end }));
  return gaps.filter((gap) => gap.start < gap.end);
}

/** @param {import("./line.js").Span} span */
function isNight({ start, end }) {
  return end - start < format.millisecondsPerDay;
}

/**
 * @param {import("./line.js").Span} span
 * @param {string} look
 * @returns {Bar}
 */
function backdrop(span, look) {
  return { id: `${look} ${span.start} ${span.end}`, ...span, look };
}

/** @param {Bar[]} bars */
function unique(bars) {
  return [...new Map(bars.map((bar) => [bar.id, bar])).values()];
}

/**
 * @param {import("./line.js").Week} week
 * @returns {Bar}
 */
function loadBar({ monday, availableHours, setupHours, runHours, utilisation }) {
  const used = `${format.rounded(runHours)} hours of runs and ${format.rounded(setupHours)} of setups`;
  return {
    id: `week ${monday}`,
    row: loadRow,
    start: toTime(monday),
    end: toTime(format.addDays(monday, format.daysOfWeek)),
    look: "load",
    text: availableHours > 0 ? format.percent(utilisation) : "Closed",
    title: `Week of ${format.day(monday)}: ${used}, in ${format.rounded(availableHours)} working hours`,
    fill: utilisation,
  };
}

/**
 * @param {Line} line
 * @param {PlanEvent} event
 * @returns {Bar}
 */
function eventBar(line, event) {
  const bar = { id: keyOf(event), row: rowOf(event.item), ...spanOf(event), title: describe(event) };
  if (event.kind !== "run") {
    return { ...bar, look: event.kind };
  }

  return {
    ...bar,
    look: `run ${event.status} ${event.batchKind ?? "new"}`,
    text: `${event.status === "done" ? "✓ " : ""}${format.number(event.quantity)}`,
    isRun: true,
    isMovable: !hasBegun(line, event),
  };
}
