// @ts-check
// Draws an item's charts with plotly.js, all on the same stretch of time. Times go in as texts without a zone, so the
// browser's own never moves them, and the labels of the axes come from format.js.
import { html } from "../vendor/lit-html.js";
import * as format from "./format.js";

/** @typedef {Record<"accent" | "soft" | "good" | "warn" | "bad", string>} Colours */
/** @typedef {{ from: string, to: string }} Span */

/**
 * @typedef {object} Chart
 * @property {string} label What it shows, for those who cannot see it.
 * @property {number} height In pixels.
 * @property {string} source It differs whenever the traces would.
 * @property {(colours: Colours) => object[]} traces
 */

/** @typedef {PlotlyElement & { chart: Chart, horizon: Span, drawnFrom?: string }} Plot */

/** @type {Colours} Those of lotwise.css on a light page. */
const printColours = { accent: "#00629b", soft: "#556573", good: "#0a6b4e", warn: "#7a4f00", bad: "#a33400" };

const pixelsPerTick = 90;

/** The days between two ticks: the first of these that leaves room for their labels. */
const tickSteps = [1, 2, 7, 14, 28, 56, 91, 182, 364, 728];
const tickDates = format.dateFormat({ day: "numeric", month: "short" });

/** The decimal mark and the mark between thousands, as plotly.js takes them. */
const separators = format.typingHabits.decimalMark + (/\D/.exec(format.number(1e6))?.[0] ?? "");

const pane = element("item-stocks", HTMLDivElement);

/**
 * What the planner has zoomed in on, or null for the whole horizon.
 * @type {Span | null}
 */
let zoom = null;

/**
 * The place of a chart in a template. It is filled by drawCharts.
 * @param {Chart} chart
 * @param {import("./shell.js").Status} status
 */
export function plotArea(chart, { start, until }) {
  const horizon = { from: start, to: format.addDays(until, 1) };
  return html`<div class="item-plot" role="img" aria-label=${chart.label} .chart=${chart} .horizon=${horizon}></div>`;
}

/** @param {Span | null} span */
export function zoomTo(span) {
  zoom = span;
  drawCharts();
}

/** Draws those charts that have changed. */
export function drawCharts(isForPrint = false) {
  const theme = isForPrint ? lightTheme : screenTheme();
  const colours = isForPrint ? printColours : screenColours();
  for (const plot of pane.querySelectorAll(".item-plot")) {
    void drawPlot(/** @type {Plot} */ (plot), theme, colours);
  }
}

/** @returns {Colours} */
function screenColours() {
  const style = getComputedStyle(document.documentElement);
  const entries = Object.keys(printColours).map((name) => [name, style.getPropertyValue(`--${name}`)]);
  return Object.fromEntries(entries);
}

/**
 * @param {Plot} plot
 * @param {Theme} theme
 * @param {Colours} colours
 */
async function drawPlot(plot, theme, colours) {
  const { source, height, traces } = plot.chart;
  const width = plot.clientWidth;
  const span = zoom ?? plot.horizon;
  const drawnFrom = JSON.stringify([source, width, span, theme]);
  if (width === 0 || drawnFrom === plot.drawnFrom) {
    return;
  }

  const isNew = plot.drawnFrom === undefined;
  plot.drawnFrom = drawnFrom;
  plot.style.height = `${height}px`;
  plot.style.setProperty("--ratio", `${width} / ${height}`);
  const layout = {
    ...sharedLayout(theme),
    width,
    height,
    separators,
    margin: { l: 52, r: 24, t: 6, b: 28, pad: 4 },
    legend: {
      orientation: "h",
      x: 1,
      xanchor: "right",
      y: 1,
      yanchor: "bottom",
      itemclick: false,
      itemdoubleclick: false,
    },
    xaxis: { type: "date", range: [span.from, span.to], gridcolor: theme.grid, ...ticks(span, width) },
    yaxis: {
      rangemode: "tozero",
      fixedrange: true,
      tickformat: ",~f",
      gridcolor: theme.grid,
      zerolinecolor: zeroLineColour,
    },
  };
  await Plotly.react(plot, traces(colours), layout, { displayModeBar: false, showTips: false, doubleClick: false });
  if (isNew) {
    zoomByDrag(plot);
  }

  // This lets a printer scale the chart to its page.
  for (const svg of plot.querySelectorAll("svg.main-svg")) {
    svg.setAttribute("viewBox", `0 0 ${width} ${height}`);
  }
}

/**
 * @param {Span} span
 * @param {number} width
 */
function ticks({ from, to }, width) {
  const days = (format.toDate(to).getTime() - format.toDate(from).getTime()) / format.millisecondsPerDay;
  const step = tickSteps.find((each) => (each * width) / days >= pixelsPerTick) ?? days;
  const tickvals = Array.from({ length: Math.floor(days / step) + 1 }, (_, index) =>
    format.addDays(from, index * step),
  );
  return { tickvals, ticktext: tickvals.map((day) => tickDates.format(format.toDate(day))) };
}

/**
 * A drag zooms all charts to whole days, and a double click undoes that.
 * @param {Plot} plot
 */
function zoomByDrag(plot) {
  plot.on("plotly_doubleclick", () => zoomTo(null));
  plot.on("plotly_relayout", (changes) => {
    const from = changes["xaxis.range[0]"]?.split(" ")[0];
    const to = changes["xaxis.range[1]"]?.split(" ")[0];
    if (from && to && from <= to) {
      zoomTo({ from, to: format.addDays(to, 1) });
    }
  });
}

function drawForScreen() {
  if (!isPrinting()) {
    drawCharts();
  }
}

new ResizeObserver(() => requestAnimationFrame(drawForScreen)).observe(pane);
darkScheme.addEventListener("change", drawForScreen);
addEventListener("beforeprint", () => drawCharts(true));
addEventListener("afterprint", () => drawCharts());
