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
  minute: clocks,
  hour: clocks,
  weekday: format.dateFormat({ weekday: "short", day: "numeric" }),
  day: days,
  week: days,
  month: format.dateFormat({ month: "short" }),
  year: years,
};

/** @type {FormatByScale} */
const majorFormats = { minute: dates, hour: dates, weekday: months, day: months, week: months, month: years };

// These are the weeks of ISO 8601. The library's own locale decides nothing else, since all labels are made here.
moment.updateLocale("en", { week: { dow: 1, doy: 4 } });

export const axisOptions = {
  locale: "en",
  moment: (/** @type {unknown} */ time) => moment(time).utc(),
  format: { minorLabels: labelsIn(minorFormats), majorLabels: labelsIn(majorFormats) },
  orientation: { axis: "top", item: "top" },
  showCurrentTime: false,
  showWeekScale: true,
};

/** @param {FormatByScale} formats */
function labelsIn(formats) {
  return (/** @type {{ valueOf(): number }} */ time, /** @type {string} */ scale) =>
    formats[scale]?.format(time.valueOf()) ?? "";
}
