// @ts-check
// Asks what became of firm events whose time has passed.
import { html } from "../vendor/lit-html.js";
import { kindNames } from "./events.js";
import * as format from "./format.js";

/**
 * OverdueView.cs describes it.
 * @typedef {object} Overdue
 * @property {number} row
 * @property {string} item
 * @property {string | null} description
 * @property {import("./events.js").EventKind} kind
 * @property {string | null} buyer
 * @property {number} quantity
 * @property {string} due
 */

/**
 * The questions, for use within a form.
 * @param {Overdue[]} events
 * @param {string} today The first day on which a late event can come.
 */
export function overdueQuestions(events, today) {
  return html`<ul class="questions">
    ${events.map((event) => question(event, today))}
  </ul>`;
}

/**
 * The answers, as the server takes them.
 * @param {Overdue[]} events
 * @param {Record<string, string>} values The value of each of the form's boxes by its name.
 */
export function overdueAnswers(events, values) {
  return events.map(({ row }) => ({
    row,
    outcome: values[`outcome-${row}`],
    expected: values[`expected-${row}`] || null,
  }));
}

/**
 * @param {Overdue} event
 * @param {string} today
 */
function question(event, today) {
  const isRun = event.kind === "run";
  const receiver = event.buyer ? ` to ${event.buyer}` : "";
  const what = `${kindNames[event.kind]} of ${format.number(event.quantity)}${receiver}`;
  return html`
    <li>
      <span><b>${event.item}</b> ${event.description}<br />${what}, due ${format.time(event.due)}</span>
      <select name="outcome-${event.row}" aria-label="${event.item}: ${what}">
        <option value="done">${isRun ? "Was made" : "Has arrived"}</option>
        <option value="late">${isRun ? "Late, starts on" : "Late, arrives on"}</option>
        <option value="cancelled">Cancelled</option>
      </select>
      <input type="date" name="expected-${event.row}" value=${today} aria-label="${event.item}: new day" />
    </li>
  `;
}
