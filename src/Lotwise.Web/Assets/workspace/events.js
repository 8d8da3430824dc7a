// @ts-check
// Runs, shipments and material orders in the planner's words.
import { html, nothing } from "../vendor/lit-html.js";
import * as format from "./format.js";
import { link } from "./server.js";
import { change } from "./shell.js";

/** @typedef {"run" | "shipment" | "materialOrder" | "setup" | "shortage"} EventKind */
/** @typedef {"planned" | "frozen" | "confirmed" | "done"} OrderStatus */

/**
 * EventView.cs describes it.
 * @typedef {object} PlanEvent
 * @property {string} id
 * @property {string} item
 * @property {string | null} description
 * @property {string | null} line
 * @property {EventKind} kind
 * @property {"remanufactured" | null} batchKind
 * @property {string | null} buyer
 * @property {string} start
 * @property {string} end
 * @property {number} quantity
 * @property {number} batches
 * @property {OrderStatus} status
 * @property {format.Sentence | null} note
 */

/**
 * The first entries of a long list, with the number of all.
 * @template T
 * @typedef {{ first: T[], count: number }} Excerpt
 */

/** @type {Record<EventKind, string>} */
export const kindNames = {
  run: "Run",
  shipment: "Shipment",
  materialOrder: "Material order",
  setup: "Setup",
  shortage: "Shortage",
};

/** @type {Record<OrderStatus, string>} */
export const statusNames = { planned: "Planned", frozen: "Frozen", confirmed: "Confirmed", done: "Done" };

/**
 * An item's code with its description, as a link to its screen.
 * @param {{ item: string, description: string | null }} named
 */
export function itemLink({ item, description }) {
  return html`<a class="item-link" href=${link("item", { name: item })}><b>${item}</b> ${description}</a>`;
}

/**
 * What to do, such as "Make 1,200 in 3 batches" or "Ship 400 to North".
 * @param {PlanEvent} event
 */
export function task(event) {
  const quantity = format.number(event.quantity);
  switch (event.kind) {
    case "run": {
      const verb = event.batchKind === "remanufactured" ? "Remanufacture" : "Make";
      return event.batches > 1 ? `${verb} ${quantity} in ${event.batches} batches` : `${verb} ${quantity}`;
    }
    case "shipment":
      return event.buyer ? `Ship ${quantity} to ${event.buyer}` : `Ship ${quantity}`;
    case "materialOrder":
      return `Order ${quantity} of material`;
    case "shortage":
      return `${event.buyer ?? "The buyer"} lacks up to ${format.rounded(event.quantity)}`;
    default:
      return "Set up the line";
  }
}

/**
 * Such as "arrives Tue 5 Jan, 10:00".
 * @param {PlanEvent} event
 */
export function ending(event) {
  const isDelivery = event.kind === "shipment" || event.kind === "materialOrder";
  return `${isDelivery ? "arrives" : "until"} ${format.time(event.end)}`;
}

/** @param {PlanEvent} event */
export function isOpen(event) {
  return event.status === "planned" || event.status === "frozen";
}

/** @param {PlanEvent} event */
export function statusBadge(event) {
  return html`<span class="badge ${event.status}">${statusNames[event.status]}</span>`;
}

/** @param {PlanEvent} event */
export function noteOf(event) {
  return event.note ? html`<span class="note">${format.sentence(event.note)}</span>` : nothing;
}

/**
 * What the server needs to find an event, and to tell that it has not changed since it was shown.
 * @param {PlanEvent} event
 */
export function asSeen({ item, id, start, quantity }) {
  return { item, id, start, quantity };
}

/**
 * Confirms some events, marks them done, or frees them to be planned again.
 * @param {PlanEvent[]} events
 * @param {"planned" | "confirmed" | "done"} status
 */
export function mark(events, status) {
  return change("mark", { events: events.map(asSeen), status });
}
