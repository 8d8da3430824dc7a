// @ts-check
// Moves the workspace to a new day in one step: the new stocks, what became of overdue orders, and a new schedule.
import { html, nothing } from "../vendor/lit-html.js";
import { failureNotice, openDialog, valuesOfForm } from "./dialog.js";
import { asSeen, ending, task } from "./events.js";
import { FileChoice } from "./file-choice.js";
import * as format from "./format.js";
import { openImport } from "./import-dialog.js";
import { importPreview } from "./import-preview.js";
import { overdueAnswers, overdueQuestions } from "./overdue.js";
import { post } from "./server.js";
import { changeOrThrow } from "./shell.js";

/** @typedef {import("./events.js").PlanEvent} PlanEvent */

/**
 * @typedef {object} Questions
 * @property {number} revision
 * @property {import("./import-preview.js").Preview | null} import
 * @property {boolean} hasOpenOrders Whether the file lists what is under way.
 * @property {import("./overdue.js").Overdue[]} overdue
 * @property {PlanEvent[]} unconfirmed
 * @property {number} itemsWithOldStocks
 * @property {boolean} canExpectStocks
 */

/** @param {import("./shell.js").Status} status */
export function openNewDay(status) {
  const dialog = openDialog("New day", { isWide: true });
  const choice = new FileChoice(() => void loadQuestions());
  const earliest = format.addDays(status.start, 1);

  let day = format.browserToday() > earliest ? format.browserToday() : earliest;
  let questions = /** @type {Questions | null} */ (null);
  let failure = /** @type {string | null} */ (null);
  let isBusy = false;
  let latestRequest = 0;

  async function loadQuestions() {
    latestRequest += 1;
    const request = latestRequest;
    isBusy = true;
    draw();

    /** @type {Questions | Error} */
    const answer = await post("new-day-preview", { day, file: choice.upload() }).catch((error) => error);
    if (request === latestRequest) {
      questions = answer instanceof Error ? null : answer;
      failure = answer instanceof Error ? answer.message : null;
      isBusy = false;
      draw();
    }
  }

  /** @param {SubmitEvent} event */
  async function move(event) {
    event.preventDefault();
    const values = valuesOfForm(event);
    isBusy = true;
    draw();
    try {
      await changeOrThrow("new-day", { day, file: choice.upload(), ...answersOf(questions, values) });
      dialog.close();
      const sheets = questions?.import?.unreadSheets ?? [];
      if (sheets.length > 0) {
        void openImport(status, undefined, { choice, sheets });
      }
    } catch (error) {
      await loadQuestions();
      failure = /** @type {Error} */ (error).message;
      draw();
    }
  }

  /** @param {Event} event */
  function chooseDay({ target }) {
    const box = /** @type {HTMLInputElement} */ (target);
    if (box.validity.valid) {
      day = box.value;
      void loadQuestions();
    }
  }

  function draw() {
    dialog.draw(html`
      <form @submit=${move} aria-busy=${isBusy}>
        <label class="inline">
          Plan again from
          <input type="date" required min=${earliest} value=${day} @change=${chooseDay} />
          <span class="note">The plan now starts on ${format.day(status.start)}.</span>
        </label>
        ${choice.picker("The stocks at the start of that day. A table of items and stocks is enough.")}
        ${failureNotice(failure)} ${importPreview(questions?.import ?? null, choice)}
        ${questions ? ask(questions, day) : nothing}
        <div class="buttons">
          <button class="primary" ?disabled=${isBusy || questions === null}>Move to ${format.day(day)}</button>
          <button type="button" @click=${dialog.close}>Cancel</button>
          <span class="note" role="status">${isBusy ? "Reading…" : ""}</span>
        </div>
      </form>
    `);
  }

  void loadQuestions();
  return dialog.closed;
}

/**
 * @param {Questions | null} questions
 * @param {Record<string, string>} values
 */
function answersOf(questions, values) {
  const underWay = (questions?.unconfirmed ?? []).filter((event) => boxNameOf(event) in values);
  return {
    revision: questions?.revision,
    answers: overdueAnswers(questions?.overdue ?? [], values),
    underWay: underWay.map(asSeen),
    takesExpectedStocks: "expected-stocks" in values,
  };
}

/** @param {PlanEvent} event */
function boxNameOf({ item, id }) {
  return `under-way ${id} ${item}`;
}

/**
 * @param {Questions} questions
 * @param {string} day
 */
function ask(questions, day) {
  const { overdue, unconfirmed } = questions;
  const aboutOverdue = html`
    <h3>What became of ${format.count(overdue.length, "order")} that ${overdue.length === 1 ? "was" : "were"} due?</h3>
    ${overdueQuestions(overdue, day)}
  `;
  const aboutUnconfirmed = html`
    <h3>Which of these have begun?</h3>
    <p class="note">They were planned to be under way, but not confirmed. Those with a tick become firm.</p>
    <ul class="questions">
      ${unconfirmed.map((event) => underWayBox(event, !questions.hasOpenOrders))}
    </ul>
  `;
  return html`
    ${oldStocks(questions)} ${overdue.length > 0 ? aboutOverdue : nothing}
    ${unconfirmed.length > 0 ? aboutUnconfirmed : nothing}
  `;
}

/** @param {Questions} questions */
function oldStocks({ itemsWithOldStocks, canExpectStocks }) {
  if (itemsWithOldStocks === 0) {
    return nothing;
  }

  const items = format.count(itemsWithOldStocks, "item has", "items have");
  if (!canExpectStocks) {
    return html`<p class="notice">
      ${items} a stock with no new figure. It stays, since no schedule reaches that day.
    </p>`;
  }

  return html`
    <label class="inline notice">
      <input type="checkbox" name="expected-stocks" checked />
      <span>${items} a stock with no new figure. Take what the schedule expects, as if all went as planned.</span>
    </label>
  `;
}

/**
 * @param {PlanEvent} event
 * @param {boolean} isLikely
 */
function underWayBox(event, isLikely) {
  return html`
    <li>
      <label class="inline">
        <input type="checkbox" name=${boxNameOf(event)} .checked=${isLikely} />
        <span
          ><b>${event.item}</b> ${event.description}: ${task(event)}, ${format.time(event.start)},
          ${ending(event)}</span
        >
      </label>
    </li>
  `;
}
