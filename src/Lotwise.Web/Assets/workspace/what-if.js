// @ts-check
// The screen What if: the plant and its what-ifs side by side, in total and by line.
import { html, nothing, render } from "../vendor/lit-html.js";
import * as format from "./format.js";
import { tellFailure } from "./messages.js";
import { link, read } from "./server.js";
import { redraw, screenElement, startScreen } from "./shell.js";
import { welcome } from "./welcome.js";
import { askToAdopt, askToDrop } from "./what-if-endings.js";
import { areAlike, figureRows } from "./what-if-figures.js";
import { openWhatIfForm } from "./what-if-form.js";

/** @typedef {import("./shell.js").Status} Status */
/** @typedef {import("./what-if-figures.js").Compared} Compared */
/** @typedef {import("./what-if-figures.js").Cell} Cell */
/** @typedef {{ plant: Compared, whatIfs: Compared[] }} Comparison */

const pauseWhilePlanningMs = 600;
const pauseMs = 4000;

let lookTimer = 0;
let showsAllLines = false;

/** @param {Status} status */
async function refresh(status) {
  clearTimeout(lookTimer);
  if (status.isEmpty && !status.whatIfOf) {
    render(welcome(status), screenElement());
    return;
  }

  /** @type {Comparison} */
  const comparison = await read("what-if");
  render([heading(), comparison.whatIfs.length > 0 ? table(status, comparison) : introduction()], screenElement());

  // The shell only follows the workspace that is open, and the others change too.
  const isPlanning = [comparison.plant, ...comparison.whatIfs].some((each) => each.planning.isRunning);
  lookTimer = setTimeout(lookAgain, isPlanning ? pauseWhilePlanningMs : pauseMs);
}

function lookAgain() {
  if (document.hidden) {
    lookTimer = setTimeout(lookAgain, pauseWhilePlanningMs);
  } else {
    void redraw();
  }
}

function heading() {
  return html`
    <div class="screen-head">
      <div>
        <h1>What if</h1>
        <p class="note">Try a change on a copy of the plant, see what it does, and adopt it or drop it.</p>
      </div>
      <button type="button" class="primary" @click=${() => openWhatIfForm().catch(tellFailure)}>New what-if…</button>
    </div>
  `;
}

function introduction() {
  return html`
    <section class="card">
      <h2>There is no what-if yet</h2>
      <p>
        Would a Saturday shift end the shortages? Can the lines take 20% more demand? Who runs out if a supplier is a
        week late? A what-if is planned like the plant, and stands here beside it.
      </p>
    </section>
  `;
}

/**
 * @param {Status} status
 * @param {Comparison} comparison
 */
function table(status, { plant, whatIfs }) {
  const columns = [plant, ...whatIfs];
  const labels = [...new Set(columns.flatMap((column) => column.lines.map((line) => line.label)))];
  const lines = labels.map((label) => ({ label, cells: columns.map((column) => cellOfLine(column, label)) }));
  const differing = lines.filter((line) => !areAlike(line.cells));
  const totals = columns.map((column) => column.total ?? waitingWords(column));
  return html`
    <section class="card">
      <div class="scroll" role="region" aria-label="Comparison" tabindex="0">
        <table class="comparison">
          <thead>
            <tr>
              <td></td>
              ${columns.map((column) => columnHead(column, status))}
            </tr>
          </thead>
          <tbody>
            <tr>
              <th scope="row">What was changed</th>
              <td class="note">The plant as it is, planned until ${format.day(plant.until)}.</td>
              ${whatIfs.map((whatIf) => html`<td>${changes(whatIf)} ${unfairness(whatIf, plant)}</td>`)}
            </tr>
            <tr class="no-print">
              <td colspan="2"></td>
              ${whatIfs.map((whatIf) => html`<td>${buttons(status, plant, whatIf)}</td>`)}
            </tr>
          </tbody>
          ${rowGroup("All lines", totals)} ${refusals(columns)}
          ${(showsAllLines ? lines : differing).map((line) => rowGroup(line.label, line.cells))}
        </table>
      </div>
      ${alikeLines(lines.length - differing.length)}
      <p class="note">
        The cost is that of setups, shipments, orders and stocks. An item without a schedule adds nothing to any other
        figure. Ten units that wait for three days are 30 unit-days.
      </p>
    </section>
  `;
}

/** @param {Compared} column */
function waitingWords({ planning }) {
  return planning.isRunning ? "Planning…" : "Not planned";
}

/**
 * @param {Compared} column
 * @param {string} label
 * @returns {Cell}
 */
function cellOfLine(column, label) {
  const line = column.lines.find((each) => each.label === label);
  return line ? (line.figures ?? waitingWords(column)) : "No such line";
}

/**
 * @param {Compared} column
 * @param {Status} status
 */
function columnHead({ id, name, planning }, status) {
  let state = "";
  if (planning.isRunning) {
    state = `Planning, ${format.percent(planning.progress)} done`;
  } else if (planning.unfinished > 0) {
    state = "Its planning was stopped";
  }

  return html`
    <th scope="col">
      <a href=${link("today", { w: id })}>${name}</a>
      ${id === status.id ? html`<span class="badge planned">Open</span>` : nothing}
      <span class="note">${state}</span>
    </th>
  `;
}

/** @param {Compared} whatIf */
function changes({ changes: { first, count } }) {
  if (count === 0) {
    return html`<span class="note">Nothing yet.</span>`;
  }

  return html`
    <ul class="what-if-changes">
      ${first.map(changeEntry)}
      ${count > first.length ? html`<li>${format.count(count - first.length, "more change")}</li>` : nothing}
    </ul>
  `;
}

/** @param {import("./what-if-figures.js").Change} change */
function changeEntry({ subject, owners, how }) {
  return html`<li><b>${subject}</b>${ofOwners(owners)}: ${format.sentence(how)}</li>`;
}

/** @param {import("./events.js").Excerpt<string>} owners */
function ofOwners({ first, count }) {
  const others = count > first.length ? ` and ${format.number(count - first.length)} more` : "";
  return count === 0 ? "" : ` of ${first.join(", ")}${others}`;
}

/**
 * @param {Compared} whatIf
 * @param {Compared} plant
 */
function unfairness(whatIf, plant) {
  if (!whatIf.unfairness) {
    return nothing;
  }

  const reasons = {
    otherDay: `The plant now starts on ${format.day(plant.start)}, and this what-if on ${format.day(whatIf.start)}`,
    plantChanged: "The plant has changed since this copy was made",
    otherHorizon: `This what-if is planned until ${format.day(whatIf.until)}, and the plant is not`,
  };
  return html`<p class="notice">${reasons[whatIf.unfairness]}, so the comparison is unfair.</p>`;
}

/**
 * @param {Status} status
 * @param {Compared} plant
 * @param {Compared} whatIf
 */
function buttons(status, plant, whatIf) {
  const adopt = () => askToAdopt(status, plant, whatIf);
  const drop = () => askToDrop(status, plant, whatIf);
  const isUnchanged = whatIf.changes.count === 0;
  return html`
    <div class="buttons">
      <button type="button" aria-label="Adopt ${whatIf.name}" ?disabled=${isUnchanged} @click=${adopt}>Adopt</button>
      <a class="button" aria-label="Change ${whatIf.name}" href=${link("data", { w: whatIf.id })}>Change</a>
      <button type="button" aria-label="Drop ${whatIf.name}" @click=${drop}>Drop</button>
    </div>
  `;
}

/**
 * @param {string} title
 * @param {Cell[]} cells
 */
function rowGroup(title, cells) {
  return html`
    <tbody>
      <tr>
        <th scope="rowgroup" colspan=${cells.length + 1}><span>${title}</span></th>
      </tr>
      ${figureRows(cells)}
    </tbody>
  `;
}

/**
 * Why items have no schedule. A confirmed run whose material comes too late is such a reason.
 * @param {Compared[]} columns
 */
function refusals(columns) {
  if (columns.every((column) => column.refusals.count === 0)) {
    return nothing;
  }

  return html`
    <tbody>
      <tr>
        <th scope="row">Why there is no schedule</th>
        ${columns.map((column) => html`<td>${refusalsOf(column)}</td>`)}
      </tr>
    </tbody>
  `;
}

/** @param {Compared} column */
function refusalsOf({ id, refusals: { first, count } }) {
  const rest = html`<a href=${link("today", { w: id })}>${format.count(count - first.length, "more item")}</a>`;
  const reasons = first.map(({ item, reason }) => html`<p class="note"><b>${item}</b> ${format.sentence(reason)}</p>`);
  return [reasons, count > first.length ? rest : nothing];
}

/** @param {number} count */
function alikeLines(count) {
  function toggle() {
    showsAllLines = !showsAllLines;
    void redraw();
  }

  const label = `Also show the ${format.count(count, "line")} without a difference`;
  const box = html`<label><input type="checkbox" .checked=${showsAllLines} @change=${toggle} /> ${label}</label>`;
  return count > 0 ? box : nothing;
}

startScreen(refresh);
