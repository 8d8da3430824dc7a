// @ts-check
// The first tab of an item: its problems, its stocks, its cycle, its forecast and its events.
import { html, nothing } from "../vendor/lit-html.js";
import { ending, isOpen, mark, noteOf, statusBadge, task } from "./events.js";
import * as format from "./format.js";
import { forecastFigure, stockFigure, zoomButtons } from "./item-charts.js";
import { cycleInBrief } from "./item-cycle.js";
import { problemCard } from "./problems.js";
import { link } from "./server.js";
import { redraw } from "./shell.js";

/** @typedef {import("./item.js").Item} Item */
/** @typedef {import("./shell.js").Status} Status */
/** @typedef {import("./events.js").PlanEvent} PlanEvent */

/** More problems than these would push the stocks out of sight, so they are folded. */
const firstProblems = 2;

/** How many events the planner wants listed. Null stands for all. */
export const eventListing = { most: /** @type {number | null} */ (20) };

/**
 * @param {Status} status
 * @param {Item} item
 */
export function stocksTab(status, item) {
  return [
    refusal(item),
    problems(item),
    stocks(status, item),
    cycleInBrief(item),
    forecast(status, item),
    events(item),
  ];
}

/** @param {Item} item */
function refusal(item) {
  if (item.refusal === null) {
    return nothing;
  }

  return html`<p class="notice bad"><strong>No schedule.</strong> ${format.sentence(item.refusal)}</p>`;
}

/** @param {Item} item */
function problems({ problems }) {
  if (problems.length === 0) {
    return nothing;
  }

  const later = problems.slice(firstProblems);
  return html`
    <section aria-labelledby="problems-title">
      <h2 id="problems-title">Problems <span class="count">${format.number(problems.length)}</span></h2>
      <ul class="problems">
        ${problems.slice(0, firstProblems).map(problemCard)}
      </ul>
      <details ?hidden=${later.length === 0}>
        <summary>${format.count(later.length, "later problem")}</summary>
        <ul class="problems">
          ${later.map(problemCard)}
        </ul>
      </details>
    </section>
  `;
}

/**
 * @param {Status} status
 * @param {Item} item
 */
function stocks(status, item) {
  const start = item.start ?? status.start;
  const onlyBuyer = item.buyers.length === 1 ? item.buyers[0].buyer : undefined;
  const age = item.stocks.length > 0 ? "from before the last change" : "not planned yet";
  return html`
    <section aria-labelledby="stocks-title">
      <div class="card-head">
        <h2 id="stocks-title">Stocks ${item.isUpToDate ? nothing : html`<small>${age}</small>`}</h2>
        ${item.stocks.length > 0 ? zoomButtons(status) : nothing}
      </div>
      ${item.stocks.map((stock) => stockFigure({ ...stock, buyer: stock.buyer ?? onlyBuyer ?? null }, start, status))}
      ${item.notes.map((note) => html`<p class="note">${format.sentence(note)}</p>`)}
    </section>
  `;
}

/**
 * @param {Status} status
 * @param {Item} item
 */
function forecast(status, { forecasts, key }) {
  return html`
    <section aria-labelledby="forecast-title">
      <div class="card-head">
        <h2 id="forecast-title">Forecast</h2>
        <a class="no-print" href=${link("data", { table: "forecast", find: key.name })}>Edit the forecast</a>
      </div>
      ${forecasts.length === 0 ? html`<p class="note">There is none, so the steady demand holds.</p>` : nothing}
      ${forecasts.map((each) => forecastFigure(each, status))}
    </section>
  `;
}

/** @param {Item} item */
function events({ events }) {
  if (events.count === 0) {
    return nothing;
  }

  const showAll = html`<button type="button" @click=${showAllEvents}>Show all ${format.number(events.count)}</button>`;
  return html`
    <section aria-labelledby="events-title">
      <h2 id="events-title">Events <span class="count">${format.number(events.count)}</span></h2>
      <ul class="item-events">
        ${events.first.map(eventLine)}
      </ul>
      ${events.count > events.first.length ? showAll : nothing}
    </section>
  `;
}

function showAllEvents() {
  eventListing.most = null;
  void redraw();
}

/** @param {PlanEvent} event */
function eventLine(event) {
  const isShortage = event.kind === "shortage";
  return html`
    <li>
      <span>${format.time(event.start)}</span>
      <span><b>${task(event)}</b> <span class="note">${ending(event)}</span> ${noteOf(event)}</span>
      <span>${isShortage ? html`<span class="badge bad">Shortage</span>` : statusBadge(event)}</span>
      <span>${!isShortage && isOpen(event) ? confirmButton(event) : nothing}</span>
    </li>
  `;
}

/** @param {PlanEvent} event */
function confirmButton(event) {
  const name = `Confirm: ${task(event)}, ${format.time(event.start)}`;
  return html`<button type="button" aria-label=${name} @click=${() => mark([event], "confirmed")}>Confirm</button>`;
}
