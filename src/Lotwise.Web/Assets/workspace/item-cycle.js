// @ts-check
// The item's proven cycle in brief. Its search may take a while, so the rest of the screen does not wait for it.
import { html, nothing } from "../vendor/lit-html.js";
import * as format from "./format.js";
import { read } from "./server.js";

/**
 * CycleView.cs describes it.
 * @typedef {object} Cycle
 * @property {number} cost
 * @property {string | null} currency
 * @property {string} timeUnit
 * @property {number} days
 * @property {string} sequence
 * @property {string | null} proof
 * @property {number} gap
 * @property {boolean} hasFixedDecisions
 * @property {{ buyer: string | null, minimum: number, maximum: number }[]} levels
 */

/** @typedef {{ cycle: Cycle | null, refusal: format.Sentence | null }} Finding */

/** @type {Finding | null} */
let finding = null;

/** The fingerprints of the item's line that were last asked about, and last answered for. */
const fingerprints = { asked: "", answered: "" };

/**
 * Asks for the cycle if it may have changed.
 * @param {import("./item.js").Item} item
 * @param {() => void} draw It is called once the answer is there.
 */
export function followCycle({ key, fingerprint }, draw) {
  if (fingerprint === fingerprints.asked) {
    return;
  }

  /** @param {Finding} answer */
  function take(answer) {
    if (fingerprint === fingerprints.asked) {
      finding = answer;
      fingerprints.answered = fingerprint;
      draw();
    }
  }

  /** @param {unknown} error */
  function showFailure(error) {
    take({ cycle: null, refusal: [messageOf(error)] });
    fingerprints.asked = "";
  }

  fingerprints.asked = fingerprint;
  read("item/cycle", key).then(take, showFailure);
}

/** @param {import("./item.js").Item} item */
export function cycleInBrief(item) {
  const isBehind = finding !== null && fingerprints.answered !== item.fingerprint;
  return html`
    <section aria-labelledby="cycle-title" aria-busy=${isBehind}>
      <h2 id="cycle-title">The cycle <small>at steady demand, with the line to itself</small></h2>
      ${finding === null ? html`<p class="note">Looking for the cheapest cycle…</p>` : nothing}
      ${finding?.refusal ? html`<p class="note">There is none. ${format.sentence(finding.refusal)}</p>` : nothing}
      ${finding?.cycle ? tiles(finding.cycle) : nothing}
    </section>
  `;
}

/** @param {Cycle} cycle */
function tiles(cycle) {
  const proof = cycle.proof ?? `within ${format.rounded(cycle.gap * 100)}% of the best`;
  const badge = html`<span class="badge ${cycle.proof ? "good" : "open"}">${proof}</span>`;
  const fixed = cycle.hasFixedDecisions ? html`<span class="badge open">keeps to fixed decisions</span>` : nothing;
  return html`
    <dl class="tiles">
      ${tile("Cost", format.rounded(cycle.cost), html`${cycle.currency} per ${cycle.timeUnit} ${badge}`)}
      ${tile("Repeats every", `${format.rounded(cycle.days)} days`, html`${cycle.sequence} ${fixed}`)}
      ${cycle.levels.map(levelsTile)}
    </dl>
  `;
}

/** @param {Cycle["levels"][number]} levels */
function levelsTile({ buyer, minimum, maximum }) {
  const range = `${format.rounded(minimum)} to ${format.rounded(maximum)}`;
  return tile("Levels to agree", range, `units at ${buyer ?? "the buyer"}`);
}

/**
 * @param {string} name
 * @param {string} value
 * @param {unknown} rest
 */
function tile(name, value, rest) {
  return html`<div>
    <dt>${name}</dt>
    <dd><b>${value}</b> ${rest}</dd>
  </div>`;
}
