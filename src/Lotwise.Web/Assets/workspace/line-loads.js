// @ts-check
// The way into the screen Lines: the load of all lines by week, as a heat table that can be searched.
import { html, nothing, render } from "../vendor/lit-html.js";
import * as format from "./format.js";
import { link, read } from "./server.js";
import { redraw, screenElement } from "./shell.js";

/** @typedef {{ key: string, label: string, items: number, problems: number, loads: (number | null)[] }} Row */

/**
 * LineLoads.cs describes it.
 * @typedef {object} LineLoads
 * @property {import("./events.js").Excerpt<string>} mondays
 * @property {import("./events.js").Excerpt<Row>} lines
 */

/** The loads from which a week is drawn a step darker. */
const heatSteps = [0.01, 0.5, 0.75, 0.95];

const months = format.dateFormat({ month: "short" });
const daysOfMonth = format.dateFormat({ day: "numeric" });

let find = "";

/** @param {unknown} [notice] Why this is shown in place of a line. */
export async function showLoads(notice = nothing) {
  /** @type {LineLoads} */
  const loads = await read("lines", { find });
  const { first, count } = loads.lines;
  const leftOut = html`Only the first ${format.number(first.length)} are shown. Search for the others.`;
  render(
    html`
      <div class="screen-head">
        <div>
          <h1>Lines</h1>
          <p class="note">Choose a line or one of its weeks, to see and move its runs.</p>
        </div>
        <label class="no-print">Find a line or an item <input type="search" @input=${search} /></label>
      </div>
      ${notice}
      <section class="card" aria-labelledby="loads">
        <h2 id="loads">Load by week <small>setups and runs, in percent of the working hours</small></h2>
        ${count > 0 ? table(loads) : nothing}
        <p class="note" role="status">
          ${count > 0 ? `${format.count(count, "line")}.` : "No line or item has that in its name."}
          ${count > first.length ? leftOut : nothing} ${weeksLeftOut(loads.mondays)}
        </p>
      </section>
    `,
    screenElement(),
  );
}

/** @param {LineLoads["mondays"]} mondays */
function weeksLeftOut({ first, count }) {
  if (count === first.length) {
    return nothing;
  }

  const shown = `${format.number(first.length)} of ${format.count(count, "week")}`;
  return `Only the first ${shown} are shown. A line's own chart has them all.`;
}

/** @param {Event} event */
function search({ target }) {
  find = /** @type {HTMLInputElement} */ (target).value;
  void redraw();
}

/** @param {LineLoads} loads */
function table({ mondays, lines }) {
  return html`
    <div class="heat-frame" tabindex="0" role="group" aria-label="Table of loads">
      <table class="heat">
        <thead>
          <tr>
            <th scope="col">Line</th>
            ${mondays.first.map(weekHead)}
          </tr>
        </thead>
        <tbody>
          ${lines.first.map((line) => row(line, mondays.first))}
        </tbody>
      </table>
    </div>
  `;
}

/**
 * @param {string} text
 * @param {number} index
 * @param {string[]} mondays
 */
function weekHead(text, index, mondays) {
  const monday = format.toDate(text);
  const opensMonth = index === 0 || format.toDate(mondays[index - 1]).getUTCMonth() !== monday.getUTCMonth();
  return html`<th scope="col" aria-label="Week of ${format.date(text)}">
    <b>${opensMonth ? months.format(monday) : nothing}</b>${daysOfMonth.format(monday)}
  </th>`;
}

/**
 * @param {Row} line
 * @param {string[]} mondays
 */
function row(line, mondays) {
  /** @param {MouseEvent} event */
  function openWeek({ target }) {
    if (target instanceof HTMLTableCellElement && target.cellIndex > 0) {
      location.assign(link("lines", { line: line.key, day: mondays[target.cellIndex - 1] }));
    }
  }

  const problems = html`<span class="badge bad">${format.count(line.problems, "problem")}</span>`;
  return html`
    <tr @click=${openWeek}>
      <th scope="row">
        <a href=${link("lines", { line: line.key })}>${line.label}</a>
        <small>${format.count(line.items, "item")} ${line.problems > 0 ? problems : nothing}</small>
      </th>
      ${line.loads.map(cell)}
    </tr>
  `;
}

/** @param {number | null} load */
function cell(load) {
  const heat = heatSteps.filter((step) => (load ?? 0) >= step).length;
  return html`<td data-heat=${heat}>${load === null ? "–" : format.rounded(load * 100)}</td>`;
}
