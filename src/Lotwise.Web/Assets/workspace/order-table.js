// @ts-check
// Orders as the rows of a table, on the screen and on paper.
import { html, nothing } from "../vendor/lit-html.js";
import { ending, itemLink, noteOf, statusBadge, task } from "./events.js";
import * as format from "./format.js";

/** @typedef {import("./events.js").PlanEvent} PlanEvent */
/** @typedef {import("./order-listing.js").OrderGroup} OrderGroup */

export const orderHeaders = ["Start", "Item", "What to do", "End", "Line", "Status"].map(
  (header) => html`<th scope="col">${header}</th>`,
);

/** @param {OrderGroup} group */
export function titleOf(group) {
  return group.monday ? `Week of ${format.date(group.monday)}` : group.name;
}

/**
 * The start of an order that is under way is often only worked back from its end, so it is not shown.
 * @param {PlanEvent} event
 * @param {string} firstDay That of the schedule.
 */
export function orderCells(event, firstDay) {
  return html`
    <td class="order-start">${event.start < firstDay ? "Under way" : format.time(event.start)}</td>
    <td class="order-item">${itemLink(event)}</td>
    <td class="order-task">${task(event)} ${noteOf(event)}</td>
    <td class="order-end">${event.end === event.start ? nothing : ending(event)}</td>
    <td class="order-line">${event.line}</td>
    <td class="order-status">${statusBadge(event)}</td>
  `;
}
