// @ts-check
// The figures of an item's stocks and forecast: each a chart, with the same in words.
// Users' text stands only in the captions, and never goes into plotly.js.
import { html } from "../vendor/lit-html.js";
import * as format from "./format.js";
import { plotArea, zoomTo } from "./item-plots.js";

/**
 * PlannedStock.cs describes it.
 * @typedef {object} Stock
 * @property {"buyer" | "vendor" | "material" | "returns"} kind
 * @property {number[]} minutes
 * @property {number[]} levels
 * @property {string | null} buyer
 * @property {number | null} minimum
 * @property {number | null} maximum
 */

/**
 * ForecastView.cs describes it.
 * @typedef {object} Forecast
 * @property {string | null} buyer
 * @property {boolean} isOfReturns
 * @property {{ from: string, to: string, quantity: number }[]} periods
 */

/** @typedef {import("./shell.js").Status} Status */
/** @typedef {import("./item-plots.js").Colours} Colours */

const millisecondsPerMinute = 60_000;

/** A level below this does not round to 0. */
const noticeableShortage = -0.005;
const heights = { buyer: 230, other: 130 };
const stockNames = { vendor: "Finished, at the vendor", material: "Material", returns: "Returns" };
const zooms = [
  { label: "4 weeks", days: 28 },
  { label: "13 weeks", days: 91 },
  { label: "All", days: null },
];

/** @param {Status} status */
export function zoomButtons({ start }) {
  /** @param {number | null} days */
  const zoom = (days) => zoomTo(days === null ? null : { from: start, to: format.addDays(start, days) });
  return html`<div class="buttons" role="group" aria-label="Zoom">
    ${zooms.map(({ label, days }) => html`<button type="button" @click=${() => zoom(days)}>${label}</button>`)}
  </div>`;
}

/**
 * @param {Stock} stock
 * @param {string} start The day that its minutes are counted from.
 * @param {Status} status
 */
export function stockFigure(stock, start, status) {
  const midnight = format.toDate(start).getTime();
  const times = stock.minutes.map((minute) => format.isoTime(new Date(midnight + minute * millisecondsPerMinute)));
  const title = stock.kind === "buyer" ? `At ${stock.buyer ?? "the buyer"}` : stockNames[stock.kind];
  const summary = stockInWords(stock, times);
  const chart = {
    label: `${title}: ${summary}`,
    height: stock.kind === "buyer" ? heights.buyer : heights.other,
    source: JSON.stringify([stock, start]),
    traces: (/** @type {Colours} */ colours) => stockTraces(stock, times, colours),
  };
  return html`
    <figure>
      <figcaption><b>${title}</b> <span>${summary}</span></figcaption>
      ${plotArea(chart, status)}
    </figure>
  `;
}

/**
 * @param {Stock} stock
 * @param {string[]} times
 */
function stockInWords({ levels, minimum, maximum }, times) {
  const lowest = levels.reduce((least, level) => Math.min(least, level));
  const highest = levels.reduce((most, level) => Math.max(most, level));

  /** @param {number} level */
  const dated = (level) => `${units(Math.abs(level))} on ${format.day(times[levels.indexOf(level)])}`;
  const isShort = lowest < noticeableShortage;
  const facts = [
    `Starts at ${units(levels[0])}`,
    isShort ? `short by up to ${dated(lowest)}` : `lowest ${dated(lowest)}`,
    `highest ${units(highest)}`,
    minimum ? `minimum ${units(minimum)}` : "",
    maximum ? `maximum ${units(maximum)}` : "",
  ];
  return facts.filter((fact) => fact !== "").join("; ");
}

/**
 * A level to a hundredth at most, so that a rounding error does not show as a shortage.
 * @param {number} level
 */
function units(level) {
  const hundredths = Math.round(level * 100);

  // A level just below zero would otherwise show as "-0".
  return format.rounded(hundredths === 0 ? 0 : hundredths / 100);
}

/**
 * @param {Stock} stock
 * @param {string[]} times
 * @param {Colours} colours
 */
function stockTraces({ kind, levels, minimum, maximum }, times, colours) {
  const text = times.map((time, corner) => `${format.time(time)}: ${units(levels[corner])}`);
  const line = { color: kind === "buyer" ? colours.accent : colours.soft, width: 1.5 };

  /** @type {object[]} */
  const traces = [{ x: times, y: levels, text, mode: "lines", line, hoverinfo: "text" }];
  if (minimum) {
    traces.push(limitTrace("Minimum", minimum, times, colours.warn));
  }

  if (maximum) {
    traces.push(limitTrace("Maximum", maximum, times, colours.soft));
  }

  const deepest = deepestOfShortages(levels);
  if (deepest.length > 0) {
    traces.push({
      x: deepest.map((corner) => times[corner]),
      y: deepest.map((corner) => levels[corner]),
      text: deepest.map((corner) => `${format.time(times[corner])}: ${units(-levels[corner])} short`),
      name: "Shortage",
      mode: "markers",
      marker: { color: colours.bad, symbol: "x", size: 9 },
      hoverinfo: "text",
      showlegend: true,
    });
  }

  return traces.map((trace) => ({ showlegend: false, ...trace }));
}

/**
 * The corners at which a stock below zero stops falling.
 * @param {number[]} levels
 */
function deepestOfShortages(levels) {
  const corners = [...levels.keys()].filter((corner) => levels[corner] < noticeableShortage);
  return corners.filter((corner) => levels[corner] < (levels[corner + 1] ?? Infinity));
}

/**
 * @param {string} name
 * @param {number} level
 * @param {string[]} times
 * @param {string} color
 */
function limitTrace(name, level, times, color) {
  const line = { color, width: 1.5, dash: name === "Minimum" ? "dash" : "dot" };
  const ends = [times[0], times.at(-1)];
  return { name, x: ends, y: [level, level], mode: "lines", line, hoverinfo: "skip", showlegend: true };
}

/**
 * @param {Forecast} forecast
 * @param {Status} status
 */
export function forecastFigure(forecast, status) {
  const { buyer, isOfReturns, periods } = forecast;
  const kind = isOfReturns ? "Returns" : "Demand";
  const title = buyer === null ? kind : `${kind} of ${buyer}`;
  const total = periods.reduce((sum, period) => sum + period.quantity, 0);
  const span = `from ${format.date(periods[0].from)} to ${format.date(periods[periods.length - 1].to)}`;
  const summary = `${format.rounded(total)} units in ${format.count(periods.length, "period")}, ${span}.`;
  const chart = {
    label: `${title}: ${summary}`,
    height: heights.other,
    source: JSON.stringify(forecast),
    traces: (/** @type {Colours} */ colours) => [forecastTrace(periods, isOfReturns ? colours.good : colours.accent)],
  };
  return html`
    <figure>
      <figcaption><b>${title}</b> <span>${summary}</span></figcaption>
      ${plotArea(chart, status)}
      <details class="no-print">
        <summary>${title}, by period</summary>
        <ul class="periods">
          ${periods.map((period) => html`<li>${periodInWords(period)}</li>`)}
        </ul>
      </details>
    </figure>
  `;
}

/** @param {Forecast["periods"][number]} period */
function periodInWords({ from, to, quantity }) {
  return `${format.day(from)} to ${format.day(to)}: ${format.number(quantity)}`;
}

/**
 * @param {Forecast["periods"]} periods
 * @param {string} color
 */
function forecastTrace(periods, color) {
  const filledShare = 0.85;
  const lengths = periods.map(
    ({ from, to }) => format.toDate(format.addDays(to, 1)).getTime() - format.toDate(from).getTime(),
  );
  return {
    type: "bar",
    x: periods.map((period) => period.from),
    y: periods.map((period) => period.quantity),
    width: lengths.map((length) => length * filledShare),
    offset: 0,
    hovertext: periods.map(periodInWords),
    hoverinfo: "text",
    marker: { color, opacity: 0.7 },
  };
}
