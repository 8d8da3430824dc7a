// @ts-check
// What the chart's buttons and keys do: zoom, go from run to run, and shift or resize the selected one.
import { html } from "../vendor/lit-html.js";
import { isoDay, millisecondsPerDay, mondayOf } from "./format.js";
import { horizonOf, isWorking, keyOf, runsOf, toText, toTime } from "./line.js";

/** @typedef {import("./events.js").PlanEvent} PlanEvent */

const hour = millisecondsPerDay / 24;
const daysOfViews = { Day: 1, Week: 7, Month: 31, Quarter: 92, Year: 366 };

/** In a view up to this long, a key shifts a run by an hour and not by a day. */
const longestViewOfHours = 3 * millisecondsPerDay;

/** A key changes a quantity by about this share. */
const resizeShare = 0.1;

export class GanttControls {
  #gantt;
  #editor;

  /**
   * @param {import("./gantt.js").Gantt} gantt
   * @param {import("./run-editor.js").RunEditor} editor
   */
  constructor(gantt, editor) {
    this.#gantt = gantt;
    this.#editor = editor;
  }

  buttons() {
    const views = Object.entries(daysOfViews).map(
      ([name, days]) => html`<button type="button" @click=${() => this.#showDays(days)}>${name}</button>`,
    );
    return html`
      <div class="joined" role="group" aria-label="Time shown">${views}</div>
      <div class="joined">
        <button type="button" aria-label="Earlier" @click=${() => this.#gantt.pan(-0.5)}>‹</button>
        <button type="button" aria-label="Zoom out" @click=${() => this.#zoom(2)}>−</button>
        <button type="button" aria-label="Zoom in" @click=${() => this.#zoom(0.5)}>+</button>
        <button type="button" aria-label="Later" @click=${() => this.#gantt.pan(0.5)}>›</button>
      </div>
      <div class="joined">
        <button type="button" @click=${() => this.#selectNext(-1)}>Previous run</button>
        <button type="button" @click=${() => this.#selectNext(1)}>Next run</button>
      </div>
    `;
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    /** @type {Record<string, (() => unknown) | undefined>} */
    const actions = {
      arrowleft: () => (event.shiftKey ? this.#shift(-1) : this.#selectNext(-1)),
      arrowright: () => (event.shiftKey ? this.#shift(1) : this.#selectNext(1)),
      arrowup: () => (event.shiftKey ? this.#resize(1) : this.#selectInNextRow(-1)),
      arrowdown: () => (event.shiftKey ? this.#resize(-1) : this.#selectInNextRow(1)),
      enter: () => this.#editor.save(),
      escape: () => (this.#editor.draft ? this.#editor.cancel() : this.#editor.select(null)),
      p: () => this.#editor.togglePin(),
      "+": () => this.#zoom(0.5),
      "=": () => this.#zoom(0.5),
      "-": () => this.#zoom(2),
      pageup: () => this.#gantt.pan(-0.5),
      pagedown: () => this.#gantt.pan(0.5),
    };
    const action = actions[event.key.toLowerCase()];
    if (action && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      action();
    }
  }

  /** @param {PlanEvent | undefined} run */
  select(run) {
    if (run) {
      this.#editor.select(keyOf(run));
      this.#reveal(toTime(run.start));
    }
  }

  /** The start of the selected run, if that is in view. */
  #selectedTime() {
    const time = toTime(this.#editor.values.start);
    const { start, end } = this.#gantt.view;
    return start <= time && time < end ? time : null;
  }

  /** @param {number} factor */
  #zoom(factor) {
    this.#gantt.zoom(factor, this.#selectedTime() ?? this.#gantt.view.start);
  }

  /** @param {number} days */
  #showDays(days) {
    const day = isoDay(new Date(this.#selectedTime() ?? this.#gantt.view.start));
    const firstDay = days === daysOfViews.Day ? day : mondayOf(day);
    this.#gantt.show(toTime(firstDay), days * millisecondsPerDay);
  }

  /**
   * Goes through the runs in the order in which the line makes them, from the first in view.
   * @param {1 | -1} direction
   */
  #selectNext(direction) {
    const { run, line } = this.#editor;
    const runs = runsOf(line);
    const firstInView = runs.find((each) => toTime(each.end) > this.#gantt.view.start) ?? runs.at(-1);
    this.select(run ? runs[runs.indexOf(run) + direction] : firstInView);
  }

  /** @param {1 | -1} direction */
  #selectInNextRow(direction) {
    const { run, line } = this.#editor;
    if (!run) {
      this.#selectNext(direction);
      return;
    }

    const runs = runsOf(line);
    const items = line.items.map(({ item }) => item).filter((item) => runs.some((each) => each.item === item));
    const nextItem = items[items.indexOf(run.item) + direction];
    const distance = (/** @type {PlanEvent} */ other) => Math.abs(toTime(other.start) - toTime(run.start));
    const ofItem = runs.filter((each) => each.item === nextItem);
    this.select(ofItem.sort((one, other) => distance(one) - distance(other))[0]);
  }

  /**
   * Shifts the run by whole hours or days, to the next time at which the line works.
   * @param {1 | -1} direction
   */
  #shift(direction) {
    const { line, values, canChange } = this.#editor;
    const step = direction * (this.#gantt.length <= longestViewOfHours ? hour : millisecondsPerDay);
    const { start, end } = horizonOf(line);
    for (let time = toTime(values.start) + step; canChange && start <= time && time < end; time += step) {
      if (isWorking(line, time)) {
        this.#editor.edit({ start: toText(time) });
        this.#reveal(time);
        return;
      }
    }
  }

  /** @param {1 | -1} direction */
  #resize(direction) {
    const { run, line, values, canChange } = this.#editor;
    if (!run || !canChange) {
      return;
    }

    const pack = line.items.find(({ item }) => item === run.item)?.pack ?? 1;
    const step = pack * Math.max(1, Math.round((run.quantity * resizeShare) / pack));
    const quantity = Math.max(pack, Number(values.quantity) + direction * step);

    // Fractions of a unit would otherwise gather stray digits.
    this.#editor.edit({ quantity: String(Number(quantity.toPrecision(12))) });
  }

  /** @param {number} time */
  #reveal(time) {
    const { run, line } = this.#editor;
    const itemIndex = line.items.findIndex(({ item }) => item === run?.item);
    this.#gantt.reveal(time, itemIndex);
  }
}
