// @ts-check
// Which orders the screen Orders lists, and the controls that choose them. The address keeps the choice.
import { html, nothing } from "../vendor/lit-html.js";
import * as format from "./format.js";
import { link } from "./server.js";

/** @typedef {import("./shell.js").Status} Status */
/** @typedef {import("./events.js").PlanEvent} PlanEvent */
/** @typedef {{ name: string, monday: string | null, orders: import("./events.js").Excerpt<PlanEvent> }} OrderGroup */

/**
 * OrdersScreen.cs describes it.
 * @typedef {object} Orders
 * @property {OrderGroup[]} groups
 * @property {number} count
 * @property {string} digest
 * @property {number} unscheduled
 * @property {string[]} warnings
 * @property {string[]} lines
 * @property {string[]} buyers
 * @property {string[]} earlierDays
 */

/** @typedef {Record<"span" | "from" | "kind" | "line" | "buyer" | "status" | "find" | "group", string>} Listing */
/** @typedef {(changes: Partial<Listing>) => void} Relist */

/** The choices of each box, by their values. The first is the usual one. */
const choices = {
  span: { "": "One week", month: "Four weeks", all: "Whole horizon" },
  kind: { "": "All kinds", run: "Runs", shipment: "Shipments", materialOrder: "Material orders" },
  status: {
    "": "Any status",
    open: "Not confirmed",
    confirmed: "Confirmed",
    done: "Done",
    unscheduled: "In no schedule",
  },
  group: { "": "Nothing", line: "Line", buyer: "Buyer", week: "Week" },
};

const address = new URLSearchParams(location.search);

/**
 * An empty text means the usual: this week, and no filter.
 * @type {Listing}
 */
export const listing = {
  span: choiceInAddress("span"),
  from: isDay(address.get("from")) ? String(address.get("from")) : "",
  kind: choiceInAddress("kind"),
  line: address.get("line") ?? "",
  buyer: address.get("buyer") ?? "",
  status: choiceInAddress("status"),
  find: address.get("find") ?? "",
  group: choiceInAddress("group"),
};

/** @param {keyof typeof choices} name */
function choiceInAddress(name) {
  const value = address.get(name) ?? "";
  return Object.hasOwn(choices[name], value) ? value : "";
}

/** @param {string | null} text */
function isDay(text) {
  return text !== null && /^2\d{3}-\d\d-\d\d$/.test(text) && !Number.isNaN(format.toDate(text).getTime());
}

/** @param {Partial<Listing>} changes */
export function changeListing(changes) {
  Object.assign(listing, changes);
  const given = Object.entries(listing).filter(([, value]) => value !== "");
  history.replaceState(null, "", link("orders", Object.fromEntries(given)));
}

function daysOfSpan() {
  return listing.span === "month" ? 4 * format.daysOfWeek : format.daysOfWeek;
}

/**
 * The first and the last day that are listed. This week is the seven days from the plan's start, as on Today.
 * @param {Status} status
 */
export function period(status) {
  if (listing.span === "all") {
    return { from: status.start, until: status.until };
  }

  const from = listing.from > status.start ? listing.from : status.start;
  return { from, until: format.addDays(from, daysOfSpan() - 1) };
}

/**
 * The listing as OrderQuery.cs reads it. The whole horizon also takes in the firm orders beyond it.
 * @param {Status} status
 */
export function queryOf(status) {
  const { kind, line, buyer, find, group } = listing;
  return { ...(listing.span === "all" ? {} : period(status)), kind, line, buyer, status: listing.status, find, group };
}

/** @param {{ from: string, until: string }} days */
export function periodWords({ from, until }) {
  return `${format.date(from)} to ${format.date(until)}`;
}

/**
 * @param {Status} status
 * @param {Relist} relist
 */
export function periodControls(status, relist) {
  const { from, until } = period(status);
  const isWhole = listing.span === "all";
  const step = (/** @type {number} */ direction) => relist({ from: format.addDays(from, direction * daysOfSpan()) });
  return html`
    <div class="buttons">
      <button type="button" ?disabled=${isWhole || from <= status.start} @click=${() => step(-1)}>Previous</button>
      <button type="button" @click=${() => relist({ span: "", from: "" })}>This week</button>
      <button type="button" ?disabled=${isWhole || until >= status.until} @click=${() => step(1)}>Next</button>
      ${choice("Period", "span", Object.entries(choices.span), relist)}
    </div>
  `;
}

/**
 * @param {Orders} orders
 * @param {Relist} relist
 */
export function filterControls(orders, relist) {
  /** @param {Event} event */
  const find = ({ target }) => relist({ find: /** @type {HTMLInputElement} */ (target).value });
  return html`
    <div class="order-filters no-print" role="search">
      <label>
        <span>Find</span>
        <input type="search" placeholder="Item" .value=${listing.find} @input=${find} />
      </label>
      ${choice("Kind", "kind", Object.entries(choices.kind), relist)}
      ${nameChoice("Line", "line", orders.lines, relist)} ${nameChoice("Buyer", "buyer", orders.buyers, relist)}
      ${choice("Status", "status", Object.entries(choices.status), relist)}
      ${choice("Group by", "group", Object.entries(choices.group), relist)}
    </div>
  `;
}

/**
 * A name from the address stays among the choices even if the plant has it no longer, so that no filter is hidden.
 * @param {string} label
 * @param {"line" | "buyer"} name
 * @param {string[]} names
 * @param {Relist} relist
 */
function nameChoice(label, name, names, relist) {
  const options = [...new Set([...names, listing[name]])].filter((each) => each !== "").map((each) => [each, each]);
  return options.length === 0 ? nothing : choice(label, name, [["", `All ${name}s`], ...options], relist);
}

/**
 * @param {string} label
 * @param {keyof Listing} name
 * @param {string[][]} options Each has its value and its text.
 * @param {Relist} relist
 */
function choice(label, name, options, relist) {
  /** @param {Event} event */
  const choose = ({ target }) => relist({ [name]: /** @type {HTMLSelectElement} */ (target).value });

  /** @param {string[]} pair */
  const option = ([value, text]) => html`<option value=${value} .selected=${value === listing[name]}>${text}</option>`;
  return html`
    <label>
      <span>${label}</span>
      <select aria-label=${label} @change=${choose}>
        ${options.map(option)}
      </select>
    </label>
  `;
}
