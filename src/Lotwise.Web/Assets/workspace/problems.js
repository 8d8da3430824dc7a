// @ts-check
// A problem of the schedule, with its cause and the remedies to apply.
import { html, nothing } from "../vendor/lit-html.js";
import { askInForm } from "./dialog.js";
import { itemLink } from "./events.js";
import * as format from "./format.js";
import { link } from "./server.js";
import { change, changeOrThrow } from "./shell.js";

/**
 * ProblemView.cs describes it.
 * @typedef {object} Problem
 * @property {keyof typeof kinds} kind
 * @property {string} line
 * @property {string} lineLabel
 * @property {string} fingerprint
 * @property {"first" | "stopped" | "finished" | null} state
 * @property {string | null} item
 * @property {string | null} description
 * @property {string | null} buyer
 * @property {string} start
 * @property {string} end
 * @property {number} quantity
 * @property {format.Sentence} cause
 * @property {Remedy[]} remedies
 */

/** @typedef {{ key: string, words: format.Sentence, removesProblem: boolean, raisedStocks: string[] }} Remedy */

/** The title of each kind, and what its size counts. */
const kinds = {
  overload: { title: "Overload", unit: "hours lacking", isGrave: true },
  shortage: { title: "Shortage", unit: "units short", isGrave: true },
  lateFirmEvent: { title: "Order too late", unit: "units", isGrave: false },
  belowMinimum: { title: "Below minimum", unit: "units below", isGrave: false },
  overEmissionsCap: { title: "Over the emissions cap", unit: "over", isGrave: false },
};

/** @param {Problem} problem */
export function problemCard(problem) {
  const { title, unit, isGrave } = kinds[problem.kind];
  return html`
    <li class="problem-card ${isGrave ? "grave" : ""}" data-kind=${problem.kind}>
      <div class="problem-facts">
        <span class="badge ${isGrave ? "bad" : "open"}">${title}</span>
        <b>${format.day(problem.start)}</b>
        <span>${format.rounded(problem.quantity)} ${unit}</span>
      </div>
      <div>
        <h3>${subject(problem)}${problem.buyer ? ` at ${problem.buyer}` : nothing}</h3>
        <p>${format.sentence(problem.cause)}</p>
        ${remedies(problem)}
      </div>
    </li>
  `;
}

/**
 * @param {{ item: string, description: string | null }} named
 * @param {format.Sentence} reason Why the item has no schedule.
 */
export function unscheduledCard(named, reason) {
  return html`
    <li class="problem-card grave" data-kind="unscheduled">
      <div class="problem-facts"><span class="badge bad">No schedule</span></div>
      <div>
        <h3>${itemLink(named)}</h3>
        <p>${format.sentence(reason)}</p>
        <p><a href=${link("data", { find: named.item })}>Edit its data</a></p>
      </div>
    </li>
  `;
}

/** @param {Problem} problem */
function subject({ item, description, line, lineLabel }) {
  if (item !== null) {
    return itemLink({ item, description });
  }

  return html`<a class="item-link" href=${link("lines", { line })}><b>Line ${lineLabel}</b></a>`;
}

/** @param {Problem} problem */
function remedies(problem) {
  if (problem.state === null) {
    return html`<p class="note">The line has changed since this schedule.</p>`;
  }

  if (problem.remedies.length > 0) {
    return html`<ul class="remedies">
      ${problem.remedies.map((remedy) => remedyLine(problem, remedy))}
    </ul>`;
  }

  const reasons = {
    first: "The search goes on, and may still avoid this or find a remedy.",
    stopped: "The search was stopped before it found a remedy.",
    finished: "Lotwise has found no remedy for this one.",
  };
  return html`<p class="note">${reasons[problem.state]}</p>`;
}

/**
 * @param {Problem} problem
 * @param {Remedy} remedy
 */
function remedyLine({ line, fingerprint }, remedy) {
  const words = format.sentence(remedy.words);
  const chosen = { line, fingerprint, remedy: remedy.key };
  const raisesStock = remedy.raisedStocks.length > 0;
  const apply = () => (raisesStock ? askAboutStock(words, remedy, chosen) : change("remedy", chosen));
  return html`
    <li>
      <button type="button" aria-label="Apply: ${words}" @click=${apply}>${raisesStock ? "Apply…" : "Apply"}</button>
      <span>${words}</span>
    </li>
  `;
}

/**
 * A higher stock would hide the shortage without a single unit being there.
 * @param {string} words
 * @param {Remedy} remedy
 * @param {object} chosen What the server needs to apply it.
 */
function askAboutStock(words, { raisedStocks }, chosen) {
  return askInForm({
    title: "Are the goods there?",
    content: html`
      <p>${words}</p>
      <p class="notice">
        This raises the counted stock of ${raisedStocks.join(", ")}. Apply it only once you have the goods, for example
        from another site or a rush purchase.
      </p>
    `,
    action: "Raise the stock",
    submit: () => changeOrThrow("remedy", chosen),
  });
}
