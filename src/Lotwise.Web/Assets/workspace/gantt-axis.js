// @ts-check
// The time axis of the Gantt chart: in the plant's own time and the browser's locale, with weeks from Monday.
import { moment } from "../vendor/vis-timeline.js";
import * as format from "./format.js";

/** @typedef {Record<string, Intl.DateTimeFormat | undefined>} FormatByScale */

const clocks = format.dateFormat({ hour: "numeric", minute: "2-digit" });
const dates = format.dateFormat({ dateStyle: "full" });
const days = format.dateFormat({ day: "numeric" });
const months = format.dateFormat({ month: "long", year: "numeric" });
const years = format.dateFormat({ year: "numeric" });

/** @type {FormatByScale} */
const minorFormats = {
  hour: clocks,
  weekday: format.dateFormat({ weekday: "short", day: "numeric" }),
  day: days,
  week: days,
  month: format.dateFormat({ month: "short" }),
};

/** @type {FormatByScale} */
const majorFormats = { hour: dates, weekday: months, day: months, week: months, month: years };

/** The marks that the axis can have, with the days between two of them and the width that a label needs. */
const marks = [
  ...[1, 2, 4, 6].map((step) => ({ scale: "hour", step, days: step / 24, pixels: 62 })),
  { scale: "weekday", step: 1, days: 1, pixels: 56 },
  { scale: "day", step: 1, days: 1, pixels: 22 },
  { scale: "week", step: 1, days: 7, pixels: 45 },
  ...[1, 3].map((step) => ({ scale: "month", step, days: 30 * step, pixels: 34 })),
];

// These are the weeks of ISO 8601. The library's own locale decides nothing else, since all labels are made here.
moment.updateLocale("en", { week: { dow: 1, doy: 4 } });

export const axisOptions = {
  locale: "en",
  moment: (/** @type {unknown} */ time) => moment(time).utc(),
  format: { minorLabels: labelsIn(minorFormats), majorLabels: labelsIn(majorFormats) },
  orientation: { axis: "top", item: "top" },
  showCurrentTime: false,
};

/**
 * The finest marks whose labels have room. Left to itself, the library would mark every second or fifth day.
 * @param {number} pixelsPerDay
 */
export function marksFor(pixelsPerDay) {
  return marks.find(({ days, pixels }) => days * pixelsPerDay >= pixels) ?? marks[marks.length - 1];
}

/** @param {FormatByScale} formats */
function labelsIn(formats) {
  return (/** @type {{ valueOf(): number }} */ time, /** @type {string} */ scale) =>
    formats[scale]?.format(time.valueOf()) ?? "";
}
