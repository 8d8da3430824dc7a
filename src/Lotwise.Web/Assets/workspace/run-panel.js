// @ts-check
// The panel above the Gantt chart: the selected run with its form, and what the line's schedule costs.
import { html, nothing } from "../vendor/lit-html.js";
import { ending, itemLink, noteOf, statusBadge, task } from "./events.js";
import * as format from "./format.js";
import { hasBegun, toText } from "./line.js";

/** @typedef {import("./run-editor.js").RunEditor} RunEditor */
/** @typedef {import("./events.js").PlanEvent} PlanEvent */
/** @typedef {import("./line.js").Line} Line */

/** Sums of the same costs in another order differ in their last digits. */
const leastDifference = 0.005;

/** @param {RunEditor} editor */
export function runPanel(editor) {
  const { run, line, refusal } = editor;
  const hint = html`<p class="note">Select a run to pin, move or resize it. The rest is planned around it.</p>`;
  const begun = html`<p class="note">A run that is under way or done cannot be moved.</p>`;
  const controls = run && hasBegun(line, run) ? begun : form(editor);
  return html`
    <section class="run-panel" aria-label="Selected run">
      <div role="status">${run ? facts(run) : hint}</div>
      ${run ? controls : nothing}
      <div class="note" role="status">${progress(editor)}</div>
      <div role="alert">${refusal ? html`<p class="notice bad">${refusal}</p>` : nothing}</div>
    </section>
  `;
}

/**
 * Puts the editor's values into the form. A box that holds its value already is left alone, and keeps its caret.
 * @param {HTMLElement} screen
 * @param {RunEditor} editor
 */
export function fillForm(screen, editor) {
  for (const [name, value] of Object.entries(editor.values)) {
    const box = screen.querySelector(`.run-panel [name="${name}"]`);
    if (box instanceof HTMLInputElement && box.value !== value) {
      box.value = value;
    }
  }
}

/**
 * @param {Line} line
 * @param {(() => void) | null} undo Takes back the change that was just made here.
 */
export function costPanel({ figures, before, state }, undo) {
  if (!figures) {
    return nothing;
  }

  const money = (/** @type {number} */ amount) => format.money(amount, figures.currencies);
  return html`
    <section class="cost-panel" aria-label="Cost of the schedule">
      <dl aria-live="polite">
        <div>
          <dt>Cost</dt>
          <dd><b>${money(figures.cost)}</b> ${before ? difference(figures.cost - before.cost, money) : nothing}</dd>
        </div>
        <div>
          <dt>Shortages</dt>
          <dd>
            <b>${format.number(figures.shortages)}</b>
            ${before ? difference(figures.shortages - before.shortages, format.number) : nothing}
          </dd>
        </div>
      </dl>
      ${undo ? html`<button type="button" aria-label="Undo this change" @click=${undo}>Undo</button>` : nothing}
      <p class="note">${before ? "Compared with the schedule before." : nothing} ${stateNote(state)}</p>
    </section>
  `;
}

/** @param {Line["state"]} state */
function stateNote(state) {
  switch (state) {
    case "first":
      return html`<span class="badge open">Provisional</span> The search goes on.`;
    case "stopped":
      return "The search was stopped.";
    case null:
      return html`<span class="badge open">Out of date</span> The line has changed.`;
    default:
      return nothing;
  }
}

/**
 * @param {number} amount
 * @param {(amount: number) => string} show
 */
function difference(amount, show) {
  if (Math.abs(amount) < leastDifference) {
    return html`<small>as before</small>`;
  }

  if (amount > 0) {
    return html`<small class="worse">${show(amount)} more</small>`;
  }

  return html`<small class="better">${show(-amount)} less</small>`;
}

/** @param {PlanEvent} run */
function facts(run) {
  return html`<p>
    ${itemLink(run)} ${statusBadge(run)} ${task(run)}
    <span class="note">${format.time(run.start)}, ${ending(run)}</span> ${noteOf(run)}
  </p>`;
}

/** @param {RunEditor} editor */
function progress({ isSaving, adjustment, preview, values }) {
  if (isSaving) {
    return "Planning the line around it…";
  }

  if (preview) {
    const quantity = format.number(Number(values.quantity));
    return `Not saved yet: ${quantity} from ${format.time(toText(preview.start))}. Enter saves it.`;
  }

  return adjustment ?? nothing;
}

/** @param {RunEditor} editor */
function form(editor) {
  const { line, run, draft, isSaving } = editor;

  /** @param {Event} event */
  function type({ target }) {
    const { name, value } = /** @type {HTMLInputElement} */ (target);
    editor.edit({ [name]: value });
  }

  /** @param {SubmitEvent} event */
  function submit(event) {
    event.preventDefault();
    void editor.save({ keepsDraft: true });
  }

  // A button that became disabled would lose the focus.
  const isIdle = String(!draft || isSaving);
  return html`
    <form class="buttons" @input=${type} @submit=${submit}>
      <label>
        Start
        <input
          name="start"
          type="datetime-local"
          required
          min="${line.start}T00:00"
          max="${line.until}T23:59"
          ?readonly=${isSaving}
        />
      </label>
      <label>Quantity <input name="quantity" type="number" required min="0" step="any" ?readonly=${isSaving} /></label>
      <button class="primary" aria-disabled=${isIdle}>Save</button>
      <button type="button" aria-disabled=${isIdle} @click=${() => isSaving || editor.cancel()}>Cancel</button>
      <button type="button" @click=${() => editor.togglePin()}>${run?.status === "confirmed" ? "Unpin" : "Pin"}</button>
    </form>
  `;
}
