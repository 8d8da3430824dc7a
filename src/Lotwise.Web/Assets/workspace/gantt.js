// @ts-check
// Draws rows and bars with vis-timeline. Drawing again touches only what differs, so the zoom and the selection stay.
import { html, render } from "../vendor/lit-html.js";
import { DataSet, Timeline } from "../vendor/vis-timeline.js";
import { millisecondsPerDay } from "./format.js";
import { axisOptions, marksFor } from "./gantt-axis.js";

/** @typedef {import("./gantt-bars.js").Bar} Bar */
/** @typedef {import("./gantt-bars.js").Row} Row */
/** @typedef {import("./line.js").Span} Span */
/** @typedef {import("../vendor/vis-timeline.js").Item} Item */
/** @typedef {import("../vendor/vis-timeline.js").Group} Group */

/**
 * @typedef {object} Handlers
 * @property {() => void} ready Until then the library would override the time that is shown.
 * @property {(id: string | null) => void} select
 * @property {(id: string, span: Span, isResized: boolean) => void} drop Takes a bar that has been dragged.
 */

const quarterHour = millisecondsPerDay / 96;
const shortestView = millisecondsPerDay / 2;
const longestView = 372 * millisecondsPerDay;

/** In a longer view, the nights would be a flicker of thin stripes. */
const longestViewWithNights = 45 * millisecondsPerDay;

/** The width of a page in landscape, in CSS pixels. */
const printedWidth = 960;

export class Gantt {
  /** @type {Drawn<Bar, Item>} */
  #bars = new Drawn(toItem);

  /** @type {Drawn<Row, Group>} */
  #rows = new Drawn(toGroup);

  #element;
  #timeline;
  #horizon = "";
  #marks = {};
  #isDragging = false;

  /** The drawing that waits for a drag to end. */
  #drawLater = () => {};

  /**
   * @param {HTMLElement} element
   * @param {Handlers} handlers
   */
  constructor(element, handlers) {
    this.#element = element;
    this.#timeline = new Timeline(element, this.#bars.data, this.#rows.data, this.#options(handlers));
    this.#timeline.on("select", ({ items }) => handlers.select(items[0] ?? null));
    this.#timeline.on("changed", () => this.#fitToZoom());
    this.#timeline.on("rangechange", () => this.#fitToZoom());
    addEventListener("pointercancel", () => this.#endDrag());
    addEventListener("beforeprint", () => this.#fitToPage());
  }

  /** The length of the time that it shows. */
  get length() {
    return this.view.end - this.view.start;
  }

  /** @returns {Span} */
  get view() {
    return spanOf(this.#timeline.getWindow());
  }

  /** @param {{ rows: Row[], bars: Bar[], horizon: Span, selected: string | null }} chart */
  draw(chart) {
    if (this.#isDragging) {
      this.#drawLater = () => this.draw(chart);
      return;
    }

    this.#drawLater = () => {};
    this.#limitTo(chart.horizon);
    this.#rows.show(chart.rows);
    this.#bars.show(chart.bars);
    this.#timeline.setSelection(chart.selected === null ? [] : [chart.selected]);
  }

  /**
   * @param {number} start
   * @param {number} length
   */
  show(start, length) {
    this.#timeline.setWindow(start, start + length, { animation: false });
  }

  /**
   * Shows a longer or shorter time, in which a given moment keeps its place.
   * @param {number} factor
   * @param {number} fixed
   */
  zoom(factor, fixed) {
    const length = Math.min(longestView, Math.max(shortestView, this.length * factor));
    this.show(fixed - ((fixed - this.view.start) * length) / this.length, length);
  }

  /** @param {number} share The part of the view to move on by. It is negative to go back. */
  pan(share) {
    this.show(this.view.start + share * this.length, this.length);
  }

  /**
   * Brings a time and the row of an item into view.
   * @param {number} time
   * @param {number} itemIndex
   */
  reveal(time, itemIndex) {
    if (time < this.view.start || time >= this.view.end) {
      this.show(time - this.length / 3, this.length);
    }

    this.#element.querySelectorAll(".vis-label:not(.load-row)")[itemIndex]?.scrollIntoView({ block: "nearest" });
  }

  /** @param {Handlers} handlers */
  #options(handlers) {
    // A finger that lands on a run mostly means to scroll, so it must select the run first.
    const hasMouse = matchMedia("(pointer: fine)").matches;
    return {
      ...axisOptions,
      onInitialDrawComplete: handlers.ready,
      zoomKey: "ctrlKey",
      zoomMin: shortestView,
      zoomMax: longestView,
      stack: false,
      groupHeightMode: "fixed",
      margin: { item: { horizontal: 0, vertical: 0 }, axis: 0 },
      showTooltips: false,
      editable: { updateTime: true },
      itemsAlwaysDraggable: { item: hasMouse, range: hasMouse },
      snap: (/** @type {Date} */ time) => new Date(Math.round(Number(time) / quarterHour) * quarterHour),
      onMoving: (/** @type {Item} */ item, /** @type {(item: Item) => void} */ accept) => {
        this.#isDragging = true;
        accept(item);
      },
      onMove: (/** @type {Item} */ item, /** @type {(item: null) => void} */ putBack) => {
        // Where the bar goes is decided by the next drawing alone.
        putBack(null);
        this.#isDragging = false;
        const before = spanOf(this.#bars.data.get(item.id));
        const after = spanOf(item);
        if (after.start === before.start && after.end === before.end) {
          handlers.select(item.id);
        } else {
          handlers.drop(item.id, after, after.end - after.start !== before.end - before.start);
        }
      },
    };
  }

  #fitToZoom() {
    this.#element.classList.toggle("far", this.length > longestViewWithNights);
    const width = this.#element.querySelector(".vis-center")?.clientWidth ?? 0;
    const marks = marksFor((width * millisecondsPerDay) / this.length);
    if (marks !== this.#marks) {
      this.#marks = marks;
      this.#timeline.setOptions({ timeAxis: { scale: marks.scale, step: marks.step } });
    }
  }

  #endDrag() {
    this.#isDragging = false;
    this.#drawLater();
  }

  /** @param {Span} horizon */
  #limitTo(horizon) {
    if (this.#horizon !== JSON.stringify(horizon)) {
      this.#horizon = JSON.stringify(horizon);
      this.#timeline.setOptions({ min: new Date(horizon.start), max: new Date(horizon.end) });
    }
  }

  /** The library lays out in pixels and only between frames, so the screen's chart is scaled for paper. */
  #fitToPage() {
    const { clientWidth, style } = this.#element;
    style.setProperty("--screen-width", `${clientWidth}px`);
    style.setProperty("--print-zoom", String(Math.min(1, printedWidth / clientWidth)));
  }
}

/**
 * The library's entries for some plain values.
 * @template {{ id: string }} Value
 * @template {{ id: string }} Entry
 */
class Drawn {
  /** @type {DataSet<Entry>} */
  data = new DataSet();

  /** @type {Map<string, string>} */
  #shown = new Map();
  #toEntry;

  /** @param {(value: Value) => Entry} toEntry */
  constructor(toEntry) {
    this.#toEntry = toEntry;
  }

  /** @param {Value[]} values */
  show(values) {
    const wanted = new Map(values.map((value) => [value.id, JSON.stringify(value)]));
    const changed = values.filter((value) => this.#shown.get(value.id) !== wanted.get(value.id));
    this.data.remove([...this.#shown.keys()].filter((id) => !wanted.has(id)));
    this.data.update(changed.map(this.#toEntry));
    this.#shown = wanted;
  }
}

/** @param {{ start: Date, end: Date }} period */
function spanOf({ start, end }) {
  return { start: Number(start), end: Number(end) };
}

/**
 * @param {Row} row
 * @returns {Group}
 */
function toGroup({ id, order, look, name, detail, href }) {
  const content = document.createElement("div");
  content.title = `${name} ${detail}`;
  const label = html`<b>${name}</b> <small>${detail}</small>`;
  render(href ? html`<a class="item-link" tabindex="-1" href=${href}>${label}</a>` : label, content);
  return { id, order, className: look, content };
}

/**
 * @param {Bar} bar
 * @returns {Item}
 */
function toItem(bar) {
  const content = document.createElement("div");
  content.title = bar.title ?? "";
  content.appendChild(document.createElement("span")).textContent = bar.text ?? "";
  if (bar.fill !== undefined) {
    content.style.setProperty("--fill", `${bar.fill * 100}%`);
  }

  return {
    id: bar.id,
    type: bar.row ? "range" : "background",
    group: bar.row,
    start: new Date(bar.start),
    end: new Date(bar.end),
    className: bar.look,
    content,
    editable: { updateTime: bar.isMovable ?? false, updateGroup: false, remove: false },
    selectable: bar.isRun ?? false,
  };
}
