// @ts-check
// One line on the screen Lines: its Gantt chart with the panels above it, and its problems below.
import { html, nothing, render } from "../vendor/lit-html.js";
import * as format from "./format.js";
import { barsOf, rowsOf } from "./gantt-bars.js";
import { GanttControls } from "./gantt-controls.js";
import { Gantt } from "./gantt.js";
import { horizonOf, runsOf, toTime } from "./line.js";
import { problemCard, unscheduledCard } from "./problems.js";
import { RunEditor } from "./run-editor.js";
import { costPanel, fillForm, runPanel } from "./run-panel.js";
import { link } from "./server.js";
import { revert, screenElement } from "./shell.js";

/** @typedef {import("./line.js").Line} Line */
/** @typedef {import("./shell.js").Status} Status */

/** What the address asks for within the line. @typedef {{ item: string | null, day: string | null }} Target */

const daysAtFirst = matchMedia("(max-width: 760px)").matches ? 7 : 28;

/** The classes of each kind of bar, and what it means. */
const legend = {
  "run planned": "Planned run",
  "run confirmed": "Pinned (confirmed)",
  "run done": "Frozen or done",
  "run planned remanufactured": "Remanufacturing",
  setup: "Setup",
  shortage: "Shortage",
  closed: "Closed",
  holiday: "Holiday",
  overtime: "Overtime",
};

export class LineScreen {
  #chart = document.createElement("div");
  #status;
  #target;
  #editor;

  /** @type {Gantt | null} */
  #gantt = null;

  /** @type {GanttControls | null} */
  #controls = null;

  /** @type {import("./gantt-bars.js").Bar[]} */
  #bars = [];

  /**
   * The id of the last change that was made here.
   * @type {number | undefined}
   */
  #ownChange;

  /**
   * @param {Status} status
   * @param {Line} line
   * @param {Target} target
   */
  constructor(status, line, target) {
    this.#status = status;
    this.#target = target;
    this.#editor = new RunEditor(line, {
      draw: () => this.#draw(),
      saved: () => {
        this.#ownChange = this.#status.undo?.id;
      },
    });
  }

  /**
   * @param {Status} status
   * @param {Line} line
   */
  show(status, line) {
    this.#status = status;
    this.#editor.line = line;
    this.#bars = barsOf(line);
    this.#draw();

    // The library measures its element, so that must be on the page first.
    this.#gantt ??= new Gantt(this.#chart, {
      ready: () => this.#showTarget(/** @type {Gantt} */ (this.#gantt)),
      select: (id) => this.#editor.select(id),
      drop: (id, span, isResized) => this.#editor.drop(id, span, isResized),
    });
  }

  /** @param {Gantt} gantt */
  #showTarget(gantt) {
    const { line } = this.#editor;
    const { item, day } = this.#target;
    const wanted = toTime(day ?? line.start) || toTime(line.start);
    this.#controls = new GanttControls(gantt, this.#editor);
    this.#draw();
    gantt.show(wanted, daysAtFirst * format.millisecondsPerDay);
    const run = runsOf(line).find((each) => each.item === item && toTime(each.end) > wanted);
    if (run && (day === null || toTime(run.start) < gantt.view.end)) {
      this.#controls.select(run);
    }
  }

  #draw() {
    const { line, selected, preview } = this.#editor;
    render(this.#page(line), screenElement());
    fillForm(screenElement(), this.#editor);
    const text = format.number(Number(this.#editor.values.quantity));
    const bars = this.#bars.map((bar) =>
      preview && bar.id === selected ? { ...bar, ...preview, text, look: `${bar.look} draft` } : bar,
    );
    this.#gantt?.draw({ rows: rowsOf(line, this.#target.item), bars, horizon: horizonOf(line), selected });
  }

  /** @param {Line} line */
  #page(line) {
    const { undo } = this.#status;
    const undoOwn = undo && undo.id === this.#ownChange ? () => void revert("undo", undo) : null;
    const controls = this.#controls;
    return html`
      <div class="screen-head">
        <div>
          <h1>${line.label}</h1>
          <p class="note">
            <a class="no-print" href=${link("lines")}>‹ All lines</a>
            ${format.count(line.items.length, "item")}, planned from ${format.date(line.start)} until
            ${format.date(line.until)}.
          </p>
        </div>
        <div class="buttons">${controls?.buttons()}</div>
      </div>
      <div class="card gantt-card">
        <div class="gantt-panels">${runPanel(this.#editor)} ${costPanel(line, undoOwn)}</div>
        <div
          class="gantt"
          tabindex="0"
          role="application"
          aria-label="Gantt chart"
          aria-describedby="gantt-keys"
          @keydown=${(/** @type {KeyboardEvent} */ event) => controls?.press(event)}
          @pointerdown=${takeFocus}
        >
          ${this.#chart}
        </div>
        ${explanation()}
      </div>
      ${problems(line)}
    `;
  }
}

/**
 * The library keeps a click from giving the focus, which the keys need.
 * @param {PointerEvent} event
 */
function takeFocus({ currentTarget }) {
  /** @type {HTMLElement} */ (currentTarget).focus({ preventScroll: true });
}

function explanation() {
  return html`
    <ul class="legend">
      ${Object.entries(legend).map(([look, name]) => html`<li><span class=${look}></span>${name}</li>`)}
    </ul>
    <p id="gantt-keys" class="note no-print">
      Drag a run to move it, or one of its ends to resize it. Pinch, or turn the wheel with <kbd>Ctrl</kbd>, to zoom.
      The arrow keys select a run. With <kbd>Shift</kbd>, <kbd>←</kbd> <kbd>→</kbd> move it and <kbd>↑</kbd>
      <kbd>↓</kbd> resize it; <kbd>Enter</kbd> saves and <kbd>Esc</kbd> cancels. <kbd>P</kbd> pins or unpins.
      <kbd>+</kbd> <kbd>−</kbd> zoom, and <kbd>Page Up</kbd> <kbd>Page Down</kbd> go through time.
    </p>
  `;
}

/** @param {Line} line */
function problems(line) {
  const unscheduled = line.items.filter((item) => item.refusal !== null);
  const count = line.problems.length + unscheduled.length;
  const none = line.state === null ? "The line has no new schedule yet." : "This line has no problems.";
  return html`
    <section class="card" aria-labelledby="problems">
      <h2 id="problems">Problems ${count > 0 ? html`<span class="count">${format.number(count)}</span>` : nothing}</h2>
      ${count === 0 ? html`<p class="note">${none}</p>` : nothing}
      <ul class="problems">
        ${unscheduled.map((item) => unscheduledCard(item, item.refusal ?? []))} ${line.problems.map(problemCard)}
      </ul>
    </section>
  `;
}
