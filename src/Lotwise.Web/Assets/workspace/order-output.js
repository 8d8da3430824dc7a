// @ts-check
// Exports and prints orders, and exports the schedules of earlier days.
import { html, nothing, render } from "../vendor/lit-html.js";
import * as format from "./format.js";
import { tell, tellFailure } from "./messages.js";
import { period, periodWords, queryOf } from "./order-listing.js";
import { selectionOf } from "./order-selection.js";
import { orderCells, orderHeaders, titleOf } from "./order-table.js";
import { post, route } from "./server.js";

/** @typedef {import("./shell.js").Status} Status */
/** @typedef {import("./order-listing.js").Orders} Orders */
/** @typedef {import("./order-listing.js").OrderGroup} OrderGroup */

const fileKinds = Object.entries({ xlsx: "Workbook", csv: "CSV", ics: "Calendar" });

/** The browser has long begun to save a file by then. */
const fileLifeMs = 60_000;

/** While it holds anything, it is printed in place of the screen. */
const paper = document.body.appendChild(document.createElement("div"));
paper.className = "order-paper";
addEventListener("afterprint", () => render(nothing, paper));

/**
 * The buttons that export and print the selection.
 * @param {Status} status
 * @param {Orders} orders
 */
export function outputButtons(status, orders) {
  /** @param {string} kind */
  function save(kind) {
    const url = route("orders/export", { ...queryOf(status), format: kind });
    void download(url, { method: "POST", body: JSON.stringify(selectionOf(orders)) });
  }

  const isEmpty = orders.count === 0;
  return html`
    ${fileKinds.map(
      ([kind, name]) => html`<button type="button" ?disabled=${isEmpty} @click=${() => save(kind)}>${name}</button>`,
    )}
    <button type="button" ?disabled=${isEmpty} @click=${() => printOrders(status, orders).catch(tellFailure)}>
      Print
    </button>
  `;
}

/**
 * @param {Orders} orders
 * @param {string} group What the sheets of a workbook are for.
 */
export function earlierSchedules({ earlierDays }, group) {
  if (earlierDays.length === 0) {
    return nothing;
  }

  return html`
    <section class="card no-print" aria-labelledby="earlier">
      <h2 id="earlier">Earlier schedules <small>All orders, as they stood at the end of each day</small></h2>
      <ul class="earlier-schedules">
        ${earlierDays.map((day) => earlierSchedule(day, group))}
      </ul>
    </section>
  `;
}

/**
 * @param {string} day
 * @param {string} group
 */
function earlierSchedule(day, group) {
  const date = format.date(day);
  const buttons = fileKinds.map(([kind, name]) => {
    const save = () => download(route("orders/earlier", { day, group, format: kind }), {});
    return html`<button type="button" aria-label="${name} of ${date}" @click=${save}>${name}</button>`;
  });
  return html`<li class="buttons"><span>${date}</span>${buttons}</li>`;
}

/**
 * Saves a route's file, or says why there is none.
 * @param {string} url
 * @param {RequestInit} options
 */
async function download(url, options) {
  const response = await fetch(url, options).catch(() => null);
  if (!response?.ok) {
    const problem = await response?.json().catch(() => null);
    tellFailure(problem?.detail ?? "Lotwise does not answer, so nothing was exported.");
    return;
  }

  const anchor = document.createElement("a");
  anchor.href = URL.createObjectURL(await response.blob());
  anchor.download = response.headers.get("Content-Disposition")?.split("filename=")[1] ?? "";
  anchor.click();
  setTimeout(() => URL.revokeObjectURL(anchor.href), fileLifeMs);

  // A header holds other characters than ASCII by their codes.
  const notes = response.headers.get("Lotwise-Note") ?? "";
  const words = notes.replace(/\\u([0-9a-f]{4})/g, (_, code) => String.fromCharCode(parseInt(code, 16)));
  tell(`Exported ${anchor.download}. ${words}`);
}

/**
 * @param {Status} status
 * @param {Orders} orders
 */
async function printOrders(status, orders) {
  /** @type {OrderGroup[]} */
  const groups = await post("orders/print", selectionOf(orders), queryOf(status));
  const pages = groups.map((group) => pageOf(status, group, orders.warnings));
  render(pages, paper);
  print();
}

/**
 * @param {Status} status
 * @param {OrderGroup} group
 * @param {string[]} warnings
 */
function pageOf(status, group, warnings) {
  const days = group.monday ? { from: group.monday, until: format.addDays(group.monday, 6) } : period(status);
  return html`
    <section>
      <p class="note">${status.name}${status.whatIfOf ? " (a what-if)" : ""}</p>
      <h2>${titleOf(group)}</h2>
      <p>
        ${format.count(group.orders.count, "order")}, ${periodWords(days)}. From the schedule of
        ${format.date(status.start)}.
      </p>
      ${warnings.map((warning) => html`<p class="note">${warning}</p>`)}
      <table class="orders">
        <thead>
          <tr>
            ${orderHeaders}
          </tr>
        </thead>
        <tbody>
          ${group.orders.first.map(
            (event) =>
              html`<tr>
                ${orderCells(event, status.start)}
              </tr>`,
          )}
        </tbody>
      </table>
    </section>
  `;
}
