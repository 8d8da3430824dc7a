// @ts-check
// Keeps all charts of a line on the same stretch of time. Times are local texts, such as "2027-01-04 08:00". They are
// counted as if they were UTC, so that the browser's time zone never moves them.
"use strict";

const dayMs = 24 * 60 * 60 * 1000;

/** A stretch up to this long is a close-up, which shows the nights too. */
const closeUpMs = 45 * dayMs;

/** @typedef {{ from: number, to: number }} Stretch */

/**
 * The part of the page with a line's charts, if an element is within one.
 * @param {Element} inner
 * @returns {HTMLElement | null}
 */
function timelineOf(inner) {
  return inner.closest(".timeline");
}

/** @param {string} text A day, and perhaps its time with any of its parts. */
function timeOf(text) {
  const [day, clock = "0"] = text.split(" ");
  const [hours, minutes = 0] = clock.split(":").map(Number);
  return Date.parse(`${day}T00:00Z`) + (hours * 60 + minutes) * 60 * 1000;
}

/** @param {number} time */
function timeText(time) {
  const [day, clock] = new Date(time).toISOString().split("T");
  return `${day} ${clock.slice(0, "08:00".length)}`;
}

/** @param {number} time */
function dayText(time) {
  return timeText(time).split(" ")[0];
}

/**
 * @param {HTMLElement} timeline
 * @returns {Stretch}
 */
function wholeStretch({ dataset }) {
  return { from: timeOf(dataset.start ?? ""), to: timeOf(dataset.end ?? "") };
}

/**
 * @param {HTMLElement} timeline
 * @returns {Stretch}
 */
function shownStretch(timeline) {
  const { from, to } = timeline.dataset;
  return from && to ? { from: timeOf(from), to: timeOf(to) } : wholeStretch(timeline);
}

/**
 * Puts a chart on the stretch that its line shows.
 * @param {PlotlyChart} chart
 * @param {HTMLElement} timeline
 */
function fitToTimeline(chart, timeline) {
  const { from, to } = shownStretch(timeline);
  chart.layout.xaxis = { ...Object(chart.layout.xaxis), range: [timeText(from), timeText(to)] };
  const leftOut = to - from > closeUpMs ? traceMarks.onlyCloseUp : traceMarks.onlyOverview;
  chart.data = chart.data.filter((trace) => trace.meta !== leftOut);
}

/**
 * Shows a stretch in all charts of a line. One that reaches past the schedule is moved back into it.
 * @param {HTMLElement} timeline
 * @param {Stretch} wanted
 */
function showStretch(timeline, wanted) {
  const whole = wholeStretch(timeline);
  const length = Math.min(wanted.to - wanted.from, whole.to - whole.from);
  const from = Math.max(whole.from, Math.min(wanted.from, whole.to - length));
  timeline.dataset.from = timeText(from);
  timeline.dataset.to = timeText(from + length);

  const status = /** @type {HTMLElement} */ (timeline.querySelector("[role=status]"));
  status.textContent = `${dayText(from)} to ${dayText(from + length - 1)}`;

  // A plot without a width waits to be drawn, as those of other lines still may.
  for (const plot of plotsIn(timeline)) {
    delete plot.dataset.width;
  }

  drawInTurn(document, (plot) => !plot.dataset.width);
}

/**
 * Lets a drag within a plot zoom its whole line, and a double click undo that.
 * @param {PlotlyElement} plot
 */
function followZoom(plot) {
  plot.on("plotly_relayout", (changes) => {
    const timeline = timelineOf(plot);
    const from = changes["xaxis.range[0]"];
    const to = changes["xaxis.range[1]"];
    if (timeline && from && to && timeOf(from) < timeOf(to)) {
      showStretch(timeline, { from: timeOf(from), to: timeOf(to) });
    }
  });

  plot.on("plotly_doubleclick", () => {
    const timeline = timelineOf(plot);
    if (timeline) {
      showStretch(timeline, wholeStretch(timeline));
    }
  });
}

document.addEventListener("click", ({ target }) => {
  const timeline = target instanceof HTMLButtonElement ? timelineOf(target) : null;
  if (!timeline) {
    return;
  }

  const { days, step } = /** @type {HTMLElement} */ (target).dataset;
  const { from, to } = shownStretch(timeline);
  if (days === "all") {
    showStretch(timeline, wholeStretch(timeline));
  } else if (days) {
    const midnight = timeOf(dayText(from));
    showStretch(timeline, { from: midnight, to: midnight + Number(days) * dayMs });
  } else if (step) {
    const shift = Number(step) * (to - from);
    showStretch(timeline, { from: from + shift, to: to + shift });
  }
});
