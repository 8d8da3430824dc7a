// @ts-check
// The orders that the planner has ticked. With all selected, that includes those of a long list that are not shown.
import { asSeen } from "./events.js";

/** @typedef {import("./events.js").PlanEvent} PlanEvent */
/** @typedef {import("./order-listing.js").Orders} Orders */

let isAll = false;

/** The keys of the orders that differ from the rest: those ticked or, with all selected, those that are not. */
const exceptions = new Set();

/** @param {PlanEvent} event */
function keyOf({ item, id }) {
  return JSON.stringify([item, id]);
}

/** @param {Orders} orders */
export function shownOf(orders) {
  return orders.groups.flatMap((group) => group.orders.first);
}

/** @param {Orders} orders */
function exceptionsAmong(orders) {
  return shownOf(orders).filter((event) => exceptions.has(keyOf(event)));
}

/** @param {boolean} isSelected */
export function selectAll(isSelected) {
  isAll = isSelected;
  exceptions.clear();
}

/** @param {PlanEvent} event */
export function toggle(event) {
  if (!exceptions.delete(keyOf(event))) {
    exceptions.add(keyOf(event));
  }
}

/** @param {PlanEvent} event */
export function isSelected(event) {
  return isAll !== exceptions.has(keyOf(event));
}

/** @param {Orders} orders */
export function selectedCount(orders) {
  const count = exceptionsAmong(orders).length;
  return isAll ? orders.count - count : count;
}

/**
 * The ticked orders, or null if the selection starts from the whole list.
 * @param {Orders} orders
 */
export function ticked(orders) {
  return isAll ? null : exceptionsAmong(orders);
}

/**
 * The selection as OrderSelection.cs reads it. If nothing is selected, it is the whole list.
 * @param {Orders} orders
 */
export function selectionOf(orders) {
  if (selectedCount(orders) === 0) {
    return { digest: orders.digest };
  }

  const named = exceptionsAmong(orders).map(asSeen);
  return isAll ? { digest: orders.digest, except: named } : { only: named };
}
