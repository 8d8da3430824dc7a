// @ts-check
// The screen Orders: runs, shipments and material orders, to confirm, mark done, export and print.
import { html, nothing, render } from "../vendor/lit-html.js";
import { mark, task } from "./events.js";
import * as format from "./format.js";
import { tell } from "./messages.js";
import {
  changeListing,
  filterControls,
  listing,
  period,
  periodControls,
  periodWords,
  queryOf,
} from "./order-listing.js";
import { earlierSchedules, outputButtons } from "./order-output.js";
import { isSelected, selectAll, selectedCount, selectionOf, shownOf, ticked, toggle } from "./order-selection.js";
import { orderCells, orderHeaders, titleOf } from "./order-table.js";
import { read } from "./server.js";
import { change, redraw, screenElement, startScreen } from "./shell.js";
import { welcome } from "./welcome.js";

/** @typedef {import("./shell.js").Status} Status */
/** @typedef {import("./events.js").PlanEvent} PlanEvent */
/** @typedef {import("./order-listing.js").Orders} Orders */
/** @typedef {import("./order-listing.js").OrderGroup} OrderGroup */

const noOrders = html`<p class="note">No order in these days matches the filters.</p>`;

/**
 * Whether a long list shows only its first rows, or as many as it can.
 * @type {"first" | "most"}
 */
let rows = "first";

/** Whether the listing has changed since the orders on the screen were read. */
let isListingNew = false;

/** Draws the orders that were last read, as after a change of the selection. */
let drawAgain = () => {};

/** @param {Status} status */
async function refresh(status) {
  if (status.isEmpty) {
    render(welcome(status), screenElement());
    return;
  }

  const startsAfresh = isListingNew;
  isListingNew = false;

  /** @type {Orders} */
  const orders = await read("orders", { ...queryOf(status), rows });
  if (startsAfresh) {
    selectAll(false);
  }

  drawAgain = () => render(screen(status, orders), screenElement());
  drawAgain();
}

/** @param {Partial<import("./order-listing.js").Listing>} changes */
function relist(changes) {
  changeListing(changes);
  rows = "first";

  // While one reading waits for its turn, further typing needs no other.
  if (!isListingNew) {
    isListingNew = true;
    void redraw();
  }
}

/**
 * @param {Status} status
 * @param {Orders} orders
 */
function screen(status, orders) {
  return html`
    <div class="screen-head">
      <div>
        <h1>Orders</h1>
        <p class="note" role="status">${format.count(orders.count, "order")}, ${periodWords(period(status))}</p>
      </div>
      ${periodControls(status, relist)}
    </div>
    <section class="card" aria-label="Orders">
      ${filterControls(orders, relist)} ${notices(orders)} ${actions(status, orders)}
      ${orders.count > 0 ? table(orders, status.start) : noOrders} ${more(orders)}
    </section>
    ${earlierSchedules(orders, listing.group)}
  `;
}

/** @param {Orders} orders */
function notices({ warnings, unscheduled }) {
  const showThem = () => relist({ span: "all", status: "unscheduled", kind: "", line: "", buyer: "", find: "" });
  const ofUnscheduled = html`
    <p>
      ${format.count(unscheduled, "firm order is", "firm orders are")} in no schedule.
      <button type="button" @click=${showThem}>Show them</button>
    </p>
  `;
  if (warnings.length === 0 && unscheduled === 0) {
    return nothing;
  }

  return html`
    <div class="notice order-notices">
      ${warnings.map((warning) => html`<p>${warning}</p>`)} ${unscheduled > 0 ? ofUnscheduled : nothing}
    </div>
  `;
}

/**
 * @param {Status} status
 * @param {Orders} orders
 */
function actions(status, orders) {
  const count = selectedCount(orders);

  /**
   * @param {string} label
   * @param {"planned" | "confirmed" | "done"} wanted
   */
  function button(label, wanted) {
    const look = wanted === "confirmed" ? "primary" : "";
    const run = () => markSelected(status, orders, wanted);
    return html`<button type="button" class=${look} ?disabled=${count === 0} @click=${run}>${label}</button>`;
  }

  return html`
    <div class="order-actions no-print">
      <div class="buttons">
        ${button("Confirm", "confirmed")} ${button("Mark done", "done")} ${button("Free", "planned")}
        <span class="note" role="status">${count > 0 ? `${format.number(count)} selected` : "None selected"}</span>
      </div>
      <div class="buttons" role="group" aria-labelledby="export">
        <span class="note" id="export">Export ${count > 0 ? "the selection" : "the list"}</span>
        ${outputButtons(status, orders)}
      </div>
    </div>
  `;
}

/**
 * @param {Status} status
 * @param {Orders} orders
 * @param {"planned" | "confirmed" | "done"} wanted
 */
function markSelected(status, orders, wanted) {
  const events = ticked(orders);
  if (events) {
    void mark(events, wanted);
  } else {
    void change("orders/mark", { selection: selectionOf(orders), status: wanted }, queryOf(status));
  }

  const selected = shownOf(orders).filter(isSelected);
  if (wanted === "planned" && selected.some((event) => event.status === "frozen")) {
    tell("A frozen order keeps its time for as long as it lies in the frozen days, or its setup has begun.");
  }
}

/**
 * @param {Orders} orders
 * @param {string} firstDay
 */
function table(orders, firstDay) {
  const count = selectedCount(orders);
  const isAll = count === orders.count;

  function toggleAll() {
    selectAll(!isAll);
    drawAgain();
  }

  return html`
    <table class="orders selectable">
      <thead>
        <tr>
          <th scope="col" class="order-tick">
            <label>
              <input type="checkbox" .checked=${isAll} .indeterminate=${count > 0 && !isAll} @change=${toggleAll} />
              <span>Select all</span>
            </label>
          </th>
          ${orderHeaders}
        </tr>
      </thead>
      ${orders.groups.map((group) => groupRows(group, firstDay))}
    </table>
  `;
}

/**
 * @param {OrderGroup} group
 * @param {string} firstDay
 */
function groupRows(group, firstDay) {
  const heading = html`
    <tr class="order-group">
      <th scope="rowgroup" colspan=${orderHeaders.length + 1}>
        ${titleOf(group)} <span class="count">${format.number(group.orders.count)}</span>
      </th>
    </tr>
  `;
  return html`<tbody>
    ${listing.group ? heading : nothing}${group.orders.first.map((event) => row(event, firstDay))}
  </tbody>`;
}

/**
 * @param {PlanEvent} event
 * @param {string} firstDay
 */
function row(event, firstDay) {
  function tick() {
    toggle(event);
    drawAgain();
  }

  const name = `${event.item}: ${task(event)}, ${format.time(event.start)}`;
  return html`
    <tr>
      <td class="order-tick">
        <label><input type="checkbox" aria-label=${name} .checked=${isSelected(event)} @change=${tick} /></label>
      </td>
      ${orderCells(event, firstDay)}
    </tr>
  `;
}

/** @param {Orders} orders */
function more(orders) {
  const shown = shownOf(orders).length;
  if (shown === orders.count) {
    return nothing;
  }

  function showMore() {
    rows = "most";
    void redraw();
  }

  const button = html`<button type="button" @click=${showMore}>Show more</button>`;
  return html`
    <p class="note">
      These are the first ${format.number(shown)} of ${format.number(orders.count)}. Select all, the exports and Print
      take in the others too. ${rows === "first" ? button : "Choose a filter to see them."}
    </p>
  `;
}

startScreen(refresh);
