// @ts-check
// Draws each figure from the JSON beside it, as it becomes visible, and saves it as a picture.
"use strict";

/** @typedef {{ ink: string, grid: string, paper: string }} Theme */

/**
 * What paper and exported pictures get, whatever the screen has.
 * @type {Theme}
 */
const lightTheme = { ink: "#2b3a47", grid: "#e3e8ed", paper: "#ffffff" };
const zeroLineColour = "#8a94a0";
const chartFont = "system-ui, -apple-system, 'Segoe UI', Roboto, Helvetica, Arial, sans-serif";

/** The values of a trace's meta property, as TraceMarks.cs has them. */
const traceMarks = { outlined: "tiles", onlyWhenWide: "wide", onlyOverview: "overview", onlyCloseUp: "close-up" };

// All sizes are in pixels.
const narrowChartWidth = 480;
const wideChartWidth = 640;
const legendLineHeight = 20;
const panelHeadingHeight = 28;
const exportWidth = 1000;

/** While someone types, charts out of view wait this long, since the next answer may replace them. */
const hiddenChartDelayMs = 120;

const darkScheme = matchMedia("(prefers-color-scheme: dark)");

/** Counts the calls of drawInTurn, so that an older one can tell that it is out of date. */
let latestDrawing = 0;

/** Draws a plot again when its width changes. */
const plotSizes = new ResizeObserver((entries) => {
  for (const entry of entries) {
    const plot = /** @type {HTMLElement} */ (entry.target);
    const hasNewWidth = String(plot.clientWidth) !== plot.dataset.width;
    if (hasNewWidth && isUnfolded(plot) && !isPrinting()) {
      void draw(plot);
    }
  }
});

function isPrinting() {
  return matchMedia("print").matches;
}

/** @param {ParentNode} root */
function plotsIn(root) {
  return /** @type {HTMLElement[]} */ ([...root.querySelectorAll(".plot")]);
}

/** @param {HTMLElement} plot */
function isUnfolded(plot) {
  return plot.closest("details:not([open])") === null;
}

/** @param {HTMLElement} plot */
function isInView(plot) {
  const box = plot.getBoundingClientRect();
  return box.bottom > 0 && box.top < innerHeight;
}

/** @returns {Theme} */
function screenTheme() {
  const style = getComputedStyle(document.documentElement);
  return {
    ink: style.getPropertyValue("--chart-ink"),
    grid: style.getPropertyValue("--grid"),
    paper: style.getPropertyValue("--card"),
  };
}

/**
 * The part of a layout that all charts share.
 * @param {Theme} theme
 */
function sharedLayout(theme) {
  const font = { family: chartFont, size: 12, color: theme.ink };

  // On a touch screen, a drag must scroll the page.
  const isTouchScreen = matchMedia("(pointer: coarse)").matches;
  return {
    font,
    hoverlabel: { bgcolor: theme.paper, bordercolor: theme.ink, font, namelength: -1 },
    dragmode: isTouchScreen ? false : "zoom",
    hovermode: "closest",
    paper_bgcolor: theme.paper,
    plot_bgcolor: theme.paper,
  };
}

/**
 * Reads a figure's chart, and gives it the colours of a theme.
 * @param {HTMLElement} figure
 * @param {Theme} theme
 * @returns {PlotlyChart}
 */
function chartOf(figure, theme) {
  /** @type {PlotlyChart} */
  const { data, layout } = JSON.parse(figure.querySelector("script")?.textContent ?? "");
  const axisNames = Object.keys(layout).filter((key) => /^[xy]axis/.test(key));
  for (const name of axisNames) {
    const axis = /** @type {object} */ (layout[name]);
    layout[name] = { gridcolor: theme.grid, zerolinecolor: zeroLineColour, ...axis };
  }

  for (const trace of data) {
    if (trace.meta === traceMarks.outlined) {
      trace.marker = { ...trace.marker, line: { color: theme.paper, width: 1 } };
    }
  }

  const chart = { data, layout: { ...sharedLayout(theme), ...layout } };
  const timeline = timelineOf(figure);
  if (timeline) {
    fitToTimeline(chart, timeline);
  }

  return chart;
}

/**
 * In a narrow chart the legend takes a line for each entry, and panels' headings leave it no room beside them.
 * @param {PlotlyChart} chart
 * @returns {number} The height that the chart needs in addition.
 */
function makeRoomForNarrowLegend({ data, layout }) {
  const entries = data.filter((trace) => trace.name && trace.showlegend !== false).length;
  if (entries <= 1) {
    return 0;
  }

  const legendHeight = legendLineHeight * entries;
  const hasPanelHeadings = Boolean(layout.annotations);
  if (hasPanelHeadings) {
    layout.legend = { orientation: "h", yref: "container", y: 1, yanchor: "top" };
    layout.margin = { ...Object(layout.margin), t: panelHeadingHeight + legendHeight };
  }

  return legendHeight;
}

/**
 * @param {HTMLElement} plot
 * @param {Theme} [theme]
 */
async function draw(plot, theme = screenTheme()) {
  const figure = plot.closest("figure");
  const width = plot.clientWidth;
  if (!figure || width === 0) {
    // It is drawn once it has a width.
    plotSizes.observe(plot);
    return;
  }

  const chart = chartOf(figure, theme);
  let height = Number(plot.dataset.height);
  if (width < narrowChartWidth) {
    height += makeRoomForNarrowLegend(chart);
  }

  plot.style.height = `${height}px`;
  plot.dataset.width = String(width);
  plotSizes.observe(plot);
  plot.style.setProperty("--ratio", `${width} / ${height}`);

  const traces = chart.data.filter((trace) => trace.meta !== traceMarks.onlyWhenWide || width > wideChartWidth);
  const isOnTimeline = timelineOf(plot) !== null;
  const config = { displayModeBar: false, showTips: false, doubleClick: isOnTimeline ? false : "reset+autosize" };
  await Plotly.react(plot, traces, { ...chart.layout, width, height }, config);
  if (isOnTimeline && !plot.dataset.drawn) {
    followZoom(/** @type {PlotlyElement} */ (plot));
  }

  // This lets a printer scale the chart to its page.
  for (const svg of plot.querySelectorAll("svg.main-svg")) {
    svg.setAttribute("viewBox", `0 0 ${width} ${height}`);
  }

  plot.dataset.drawn = "true";
}

/**
 * Draws the plots in view at once, and the others one by one after that, unless newer ones have taken their place.
 * @param {ParentNode} root
 * @param {(plot: HTMLElement) => boolean} [isWanted] Chooses some of its plots.
 */
function drawInTurn(root, isWanted = () => true) {
  latestDrawing += 1;
  const thisDrawing = latestDrawing;
  const plots = plotsIn(root).filter(isUnfolded).filter(isWanted);
  const waiting = plots.filter((plot) => !isInView(plot));
  for (const plot of plots.filter(isInView)) {
    void draw(plot);
  }

  setTimeout(drawNext, root === document ? 0 : hiddenChartDelayMs);

  async function drawNext() {
    const plot = waiting.shift();
    if (plot && thisDrawing === latestDrawing) {
      await draw(plot);
      setTimeout(drawNext);
    }
  }
}

/** @param {Theme} [theme] */
function redrawAll(theme) {
  for (const plot of plotsIn(document).filter(isUnfolded)) {
    void draw(plot, theme);
  }
}

/**
 * @param {HTMLElement} figure
 * @param {string} format "png" or "svg".
 */
function exportPicture(figure, format) {
  const [plot] = plotsIn(figure);
  void Plotly.downloadImage(chartOf(figure, lightTheme), {
    format,
    filename: `lotwise-${figure.dataset.name}`,
    width: exportWidth,
    height: Number(plot.dataset.height),
    scale: format === "png" ? 2 : 1,
  });
}

/** @param {Event} event */
function drawWhatWasUnfolded({ target }) {
  if (!(target instanceof HTMLDetailsElement && target.open)) {
    return;
  }

  for (const plot of plotsIn(target)) {
    if (!plot.dataset.width) {
      void draw(plot);
    }
  }
}

document.addEventListener("click", ({ target }) => {
  const button = target instanceof HTMLElement ? target.closest("button") : null;
  const figure = button?.closest("figure");
  if (button?.dataset.export && figure) {
    exportPicture(figure, button.dataset.export);
  }
});

// A toggle does not bubble, so it is caught on its way down.
document.addEventListener("toggle", drawWhatWasUnfolded, { capture: true });

darkScheme.addEventListener("change", () => {
  if (!isPrinting()) {
    redrawAll();
  }
});

addEventListener("beforeprint", () => redrawAll(lightTheme));
addEventListener("afterprint", () => {
  if (darkScheme.matches) {
    redrawAll();
  }
});

drawInTurn(document);
