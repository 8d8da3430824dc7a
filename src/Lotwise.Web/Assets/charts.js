// @ts-check
// Draws each figure from the JSON beside it, as it becomes visible, and saves it as a picture.
"use strict";

/** @typedef {{ ink: string, grid: string, paper: string }} Theme */

/** @type {Theme} What paper and exported pictures get, whatever the screen has. */
const lightTheme = { ink: "#2b3a47", grid: "#e3e8ed", paper: "#ffffff" };

/** @returns {Theme} */
function screenTheme() {
  const style = getComputedStyle(document.documentElement);
  return { ink: style.getPropertyValue("--chart-ink"), grid: style.getPropertyValue("--grid"), paper: style.getPropertyValue("--card") };
}

/**
 * @param {HTMLElement} figure
 * @param {Theme} theme
 * @returns {PlotlyChart}
 */
function chartOf(figure, theme) {
  /** @type {PlotlyChart} */
  const { data, layout } = JSON.parse(figure.querySelector("script")?.textContent ?? "");
  for (const name of Object.keys(layout).filter((key) => /^[xy]axis/.test(key))) {
    layout[name] = { gridcolor: theme.grid, zerolinecolor: "#8a94a0", .../** @type {object} */ (layout[name]) };
  }

  for (const trace of data.filter((each) => each.meta === "tiles")) {
    trace.marker = { ...trace.marker, line: { color: theme.paper, width: 1 } };
  }

  const font = { family: "system-ui, -apple-system, 'Segoe UI', Roboto, Helvetica, Arial, sans-serif", size: 12, color: theme.ink };
  const hoverlabel = { bgcolor: theme.paper, bordercolor: theme.ink, font, namelength: -1 };
  const dragmode = matchMedia("(pointer: coarse)").matches ? false : "zoom";
  return { data, layout: { font, hoverlabel, dragmode, hovermode: "closest", paper_bgcolor: theme.paper, plot_bgcolor: theme.paper, ...layout } };
}

/**
 * @param {HTMLElement} plot
 * @param {Theme} [theme]
 */
async function draw(plot, theme = screenTheme()) {
  const figure = plot.closest("figure");
  const width = plot.clientWidth;
  if (!figure || width === 0) {
    plotSizes.observe(plot);
    return;
  }

  const { data, layout } = chartOf(figure, theme);

  // In a narrow chart the legend takes a line for each entry, and the headings leave it no room above.
  const entries = data.filter((trace) => trace.name && trace.showlegend !== false).length;
  const isNarrow = width < 480 && entries > 1;
  const height = Number(plot.dataset.height) + (isNarrow ? 20 * entries : 0);
  if (isNarrow && layout.annotations) {
    layout.legend = { orientation: "h", yref: "container", y: 1, yanchor: "top" };
    layout.margin = { ...Object(layout.margin), t: 28 + 20 * entries };
  }

  plot.style.height = `${height}px`;
  plot.dataset.width = String(width);
  plotSizes.observe(plot);
  plot.style.setProperty("--ratio", `${width} / ${height}`);
  await Plotly.react(plot, data.filter((trace) => trace.meta !== "wide" || width > 640), { ...layout, width, height }, { displayModeBar: false, showTips: false });

  // This lets a printer scale the chart to its page.
  plot.querySelectorAll("svg.main-svg").forEach((svg) => svg.setAttribute("viewBox", `0 0 ${width} ${height}`));
  plot.dataset.drawn = "true";
}

/** @param {ParentNode} root */
function plotsIn(root) {
  return /** @type {HTMLElement[]} */ ([...root.querySelectorAll(".plot")]);
}

const plotSizes = new ResizeObserver((entries) => {
  for (const plot of entries.map((entry) => /** @type {HTMLElement} */ (entry.target))) {
    if (String(plot.clientWidth) !== plot.dataset.width && !plot.closest("details:not([open])") && !matchMedia("print").matches) {
      void draw(plot);
    }
  }
});

let turn = 0;

/**
 * Draws the plots in view at once, and the others one by one after that, unless newer ones have taken their place.
 * @param {ParentNode} root
 */
function drawInTurn(root) {
  const own = ++turn;
  const plots = plotsIn(root).filter((plot) => !plot.closest("details:not([open])"));
  const isInView = (/** @type {HTMLElement} */ plot) => plot.getBoundingClientRect().bottom > 0 && plot.getBoundingClientRect().top < innerHeight;
  const later = plots.filter((plot) => !isInView(plot));
  plots.filter(isInView).forEach((plot) => void draw(plot));
  const next = () => {
    const plot = own === turn ? later.shift() : null;
    if (plot) {
      void draw(plot).then(() => setTimeout(next));
    }
  };
  setTimeout(next, root === document ? 0 : 120);
}

/** @param {Theme} [theme] */
function redraw(theme) {
  plotsIn(document).filter((plot) => !plot.closest("details:not([open])")).forEach((plot) => void draw(plot, theme));
}

document.addEventListener("click", (event) => {
  const button = event.target instanceof HTMLElement ? event.target.closest("button") : null;
  const figure = button?.closest("figure");
  if (button?.dataset.export && figure) {
    const size = { width: 1000, height: Number(plotsIn(figure)[0].dataset.height), scale: button.dataset.export === "png" ? 2 : 1 };
    void Plotly.downloadImage(chartOf(figure, lightTheme), { ...size, format: button.dataset.export, filename: `lotwise-${figure.dataset.name}` });
  }
});

document.addEventListener("toggle", (event) => {
  if (event.target instanceof HTMLDetailsElement && event.target.open) {
    plotsIn(event.target).filter((plot) => !plot.dataset.width).forEach((plot) => void draw(plot));
  }
}, true);

const darkScheme = matchMedia("(prefers-color-scheme: dark)");
darkScheme.addEventListener("change", () => matchMedia("print").matches || redraw());
addEventListener("beforeprint", () => redraw(lightTheme));
addEventListener("afterprint", () => darkScheme.matches && redraw());
drawInTurn(document);
