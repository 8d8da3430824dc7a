// @ts-check
// The screen Today: the problems first, then this week's orders, and then what has changed.
import { html, nothing, render } from "../vendor/lit-html.js";
import { askInForm } from "./dialog.js";
import { ending, isOpen, itemLink, kindNames, mark, noteOf, statusBadge, task } from "./events.js";
import * as format from "./format.js";
import { openNewDay } from "./new-day.js";
import { overdueAnswers, overdueQuestions } from "./overdue.js";
import { problemCard, unscheduledCard } from "./problems.js";
import { link, read } from "./server.js";
import { changeOrThrow, redraw, screenElement, startScreen } from "./shell.js";
import { welcome } from "./welcome.js";

/** @typedef {import("./shell.js").Status} Status */
/** @typedef {import("./events.js").PlanEvent} PlanEvent */
/** @typedef {{ item: string, description: string | null }} Named */
/** @typedef {{ before: PlanEvent | null, after: PlanEvent | null }} EventChange */

/**
 * @template T
 * @typedef {import("./events.js").Excerpt<T>} Excerpt
 */

/**
 * @typedef {object} Figures
 * @property {number} cost
 * @property {string[]} currencies
 * @property {number} usedHours
 * @property {number} availableHours
 */

/**
 * @typedef {object} Today
 * @property {Figures} figures
 * @property {Excerpt<import("./problems.js").Problem>} problems
 * @property {Excerpt<Named & { reason: format.Sentence }>} unscheduled
 * @property {{ table: keyof typeof tableNames, count: number }[]} unusedRows
 * @property {Excerpt<import("./overdue.js").Overdue>} overdue
 * @property {Excerpt<PlanEvent>} runs
 * @property {Excerpt<PlanEvent>} shipments
 * @property {Excerpt<PlanEvent>} materialOrders
 * @property {Excerpt<EventChange>} changes
 * @property {string | null} changedSince
 * @property {Excerpt<Named & { notes: format.Sentence[] }>} notes
 */

const tableNames = {
  items: "items",
  forecast: "forecast",
  firm: "open orders",
  lines: "lines",
  holidays: "holidays",
};

/** How the planner wants the problems listed. */
const listing = { order: "date", problems: "first" };

/** @param {Status} status */
async function refresh(status) {
  if (status.isEmpty) {
    render(welcome(status), screenElement());
    return;
  }

  /** @type {Today} */
  const today = await read("today", listing);
  render(
    [heading(status, today), problems(status, today), week(status, today), changes(status, today), notes(today)],
    screenElement(),
  );
}

/**
 * @param {Status} status
 * @param {Today} today
 */
function heading(status, { figures }) {
  const isBehind = format.browserToday() > status.start;
  const load = figures.availableHours > 0 ? figures.usedHours / figures.availableHours : 0;
  return html`
    <div class="screen-head">
      <div>
        <h1>${format.date(status.start)}</h1>
        <p class="note">
          Planned until ${format.date(status.until)}. The lines are ${format.percent(load)} busy. Setups, shipments,
          orders and stocks cost ${format.money(figures.cost, figures.currencies)}.
        </p>
      </div>
      <div class="buttons">
        ${isBehind ? html`<span class="note">Today is ${format.day(format.browserToday())}.</span>` : nothing}
        <button type="button" class=${isBehind ? "primary" : ""} @click=${() => openNewDay(status)}>New day…</button>
      </div>
    </div>
  `;
}

/**
 * @param {Status} status
 * @param {Today} today
 */
function problems(status, today) {
  const count = today.problems.count + today.unscheduled.count;
  return html`
    <section class="card" aria-labelledby="problems">
      <div class="card-head">
        <h2 id="problems">
          Problems ${count > 0 ? html`<span class="count">${format.number(count)}</span>` : nothing}
        </h2>
        ${today.problems.count > 1 ? orderChoice() : nothing}
      </div>
      ${today.overdue.count > 0 ? overdueNotice(status, today.overdue) : nothing}
      ${today.unusedRows.map(unusedRowsNotice)} ${count === 0 ? allClear(status) : nothing}
      <ul class="problems">
        ${today.unscheduled.first.map((item) => unscheduledCard(item, item.reason))}
        ${today.problems.first.map(problemCard)}
      </ul>
      ${more(today.unscheduled, html`items without a schedule. <a href=${link("data")}>Data</a> marks their cells.`)}
      ${more(today.problems, html`<button type="button" @click=${showAllProblems}>Show all</button>`)}
    </section>
  `;
}

function orderChoice() {
  /** @param {Event} event */
  function reorder({ target }) {
    listing.order = /** @type {HTMLSelectElement} */ (target).value;
    void redraw();
  }

  return html`
    <label class="no-print">
      Sort by
      <select @change=${reorder}>
        <option value="date">Date</option>
        <option value="size">Kind and size</option>
      </select>
    </label>
  `;
}

function showAllProblems() {
  listing.problems = "all";
  void redraw();
}

/** @param {Status} status */
function allClear(status) {
  const waiting = status.planning.outOfDate;
  if (waiting > 0) {
    return html`<p class="note">${format.count(waiting, "line has", "lines have")} no new schedule yet.</p>`;
  }

  return html`<p class="notice good">
    No buyer runs out or falls below its minimum before ${format.day(status.until)}.
  </p>`;
}

/**
 * @param {Status} status
 * @param {Today["overdue"]} overdue
 */
function overdueNotice(status, overdue) {
  const ask = () =>
    askInForm({
      title: "Overdue orders",
      content: overdueQuestions(overdue.first, status.start),
      action: "Save",
      submit: (values) => changeOrThrow("overdue", overdueAnswers(overdue.first, values)),
    });
  return html`
    <p class="notice">
      ${format.count(overdue.count, "confirmed order is", "confirmed orders are")} overdue. Until you say otherwise, the
      stocks are taken to hold them.
      <button type="button" @click=${ask}>Say what happened…</button>
    </p>
  `;
}

/** @param {Today["unusedRows"][number]} rows */
function unusedRowsNotice({ table, count }) {
  return html`
    <p class="notice">
      ${format.count(count, "row")} of the <a href=${link("data", { table })}>${tableNames[table]}</a> cannot be used.
    </p>
  `;
}

/**
 * @param {Status} status
 * @param {Today} today
 */
function week(status, { runs, shipments, materialOrders }) {
  const lists = [runs, shipments, materialOrders];
  const open = lists.flatMap((list) => list.first).filter(isOpen);
  const isWhole = lists.every((list) => list.first.length === list.count);
  const confirmAll = html`<button type="button" class="primary" @click=${() => mark(open, "confirmed")}>
    Confirm ${format.count(open.length, "order")}
  </button>`;
  return html`
    <section class="card" aria-labelledby="week">
      <div class="card-head">
        <h2 id="week">
          This week <small>until ${format.day(format.addDays(status.start, format.daysOfWeek - 1))}</small>
        </h2>
        <div class="buttons">
          <a href=${link("orders")}>Export or print</a> ${isWhole && open.length > 0 ? confirmAll : nothing}
        </div>
      </div>
      <div class="week">${orders("Make", runs)} ${orders("Ship", shipments)} ${orders("Order", materialOrders)}</div>
    </section>
  `;
}

/**
 * @param {string} title
 * @param {Excerpt<PlanEvent>} events
 */
function orders(title, events) {
  return html`
    <div>
      <h3>${title} <span class="count">${format.number(events.count)}</span></h3>
      ${events.count === 0 ? html`<p class="note">Nothing this week.</p>` : nothing}
      <ul class="orders">
        ${events.first.map(order)}
      </ul>
      ${more(events, html`in <a href=${link("orders")}>Orders</a>.`)}
    </div>
  `;
}

/** @param {PlanEvent} event */
function order(event) {
  const name = `Confirm: ${event.item}, ${task(event)}, ${format.time(event.start)}`;
  const confirm = html`<button type="button" aria-label=${name} @click=${() => mark([event], "confirmed")}>
    Confirm
  </button>`;
  const place = event.kind === "run" && event.line ? ` on ${event.line}` : "";
  return html`
    <li>
      <div>
        ${itemLink(event)}
        <span>${task(event)}${place}</span>
        <span class="note">${format.time(event.start)}, ${ending(event)}</span>
        ${noteOf(event)}
      </div>
      ${isOpen(event) ? confirm : statusBadge(event)}
    </li>
  `;
}

/**
 * @param {Status} status
 * @param {Today} today
 */
function changes(status, { changes, changedSince }) {
  if (changedSince === null) {
    return nothing;
  }

  const since =
    changedSince === status.start ? "this day's first schedule" : `the schedule of ${format.day(changedSince)}`;
  return html`
    <section class="card" aria-labelledby="changes">
      <h2 id="changes">What changed <small>in the next four weeks, since ${since}</small></h2>
      ${changes.count === 0 ? html`<p class="note">Every order keeps its day and its quantity.</p>` : nothing}
      <ul class="changes">
        ${changes.first.map(changeLine)}
      </ul>
      ${more(changes, "changes.")}
    </section>
  `;
}

/** @param {EventChange} change */
function changeLine({ before, after }) {
  const event = /** @type {PlanEvent} */ (after ?? before);
  const receiver = event.buyer ? ` to ${event.buyer}` : "";
  return html`<li>
    ${itemLink(event)} <span>${kindNames[event.kind]}${receiver}: ${difference(before, after)}</span>
  </li>`;
}

/**
 * @param {PlanEvent | null} before
 * @param {PlanEvent | null} after
 */
function difference(before, after) {
  /** @param {PlanEvent} event */
  const figures = (event) => `${format.number(event.quantity)} on ${format.day(event.start)}`;
  if (before && after) {
    return `now ${figures(after)}, was ${figures(before)}`;
  }

  return after ? `new, ${figures(after)}` : `dropped, was ${figures(/** @type {PlanEvent} */ (before))}`;
}

/** @param {Today} today */
function notes({ notes }) {
  if (notes.count === 0) {
    return nothing;
  }

  return html`
    <details class="card">
      <summary>What was assumed for ${format.count(notes.count, "item")}</summary>
      <ul class="changes">
        ${notes.first.map(noteLine)}
      </ul>
      ${more(notes, "items, each with its notes on its own screen.")}
    </details>
  `;
}

/** @param {Named & { notes: format.Sentence[] }} item */
function noteLine(item) {
  const sentences = item.notes.map(format.sentence);
  return html`<li>${itemLink(item)} <span>${sentences.join(" ")}</span></li>`;
}

/**
 * Says how many entries a list leaves out.
 * @param {Excerpt<unknown>} excerpt
 * @param {unknown} rest What follows that number.
 */
function more({ first, count }, rest) {
  return count > first.length ? html`<p class="note">${format.number(count - first.length)} more ${rest}</p>` : nothing;
}

startScreen(refresh);
