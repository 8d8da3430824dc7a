// @ts-check
// The selected run, and its changes that are not saved yet. The mouse, the keys and the form share them.
import { asSeen, mark } from "./events.js";
import * as format from "./format.js";
import { endOfWork, hasBegun, keyOf, runsOf, spanOf, toText, toTime, workWithin } from "./line.js";
import { ServerError } from "./server.js";
import { changeOrThrow, redraw } from "./shell.js";

/** @typedef {import("./line.js").Line} Line */
/** @typedef {import("./line.js").Span} Span */
/** @typedef {import("./events.js").PlanEvent} PlanEvent */

/**
 * The parts that were changed, as the form's boxes hold them. An end stands for the quantity that fits until then.
 * @typedef {{ start?: string, quantity?: string, end?: string }} Draft
 */

export class RunEditor {
  /** @type {string | null} */
  selected = null;

  /** @type {Draft | null} */
  draft = null;

  /**
   * Why the last change was refused.
   * @type {string | null}
   */
  refusal = null;

  /**
   * How the last change was saved otherwise than it was asked for.
   * @type {string | null}
   */
  adjustment = null;

  isSaving = false;
  #handlers;

  /**
   * @param {Line} line
   * @param {{ draw: () => void, saved: () => void }} handlers
   */
  constructor(line, handlers) {
    this.line = line;
    this.#handlers = handlers;
  }

  get run() {
    return runsOf(this.line).find((run) => keyOf(run) === this.selected);
  }

  get canChange() {
    return this.run !== undefined && !hasBegun(this.line, this.run) && !this.isSaving;
  }

  /** The start and the quantity of the selected run with the draft, as the form's boxes hold them. */
  get values() {
    const { run, draft } = this;
    return {
      start: draft?.start ?? (run ? toText(toTime(run.start)) : ""),
      quantity: draft?.quantity ?? String(run?.quantity ?? ""),
    };
  }

  /**
   * Where the draft puts the run's bar, or null if the bar is where the schedule has it.
   * @returns {Span | null}
   */
  get preview() {
    const { run, draft, line } = this;
    const start = toTime(this.values.start);
    const quantity = Number(this.values.quantity);
    if (!run || !draft || this.refusal !== null || Number.isNaN(start) || !(quantity > 0)) {
      return null;
    }

    const work = (workWithin(line, spanOf(run)) * quantity) / run.quantity;
    const end = draft.end ? toTime(draft.end) : endOfWork(line, start, work);
    return Number.isNaN(new Date(end).getTime()) ? null : { start, end };
  }

  /** @param {string | null} key */
  select(key) {
    if (key !== this.selected && !this.isSaving) {
      this.selected = key;
      this.#setDraft(null);
    }

    this.#handlers.draw();
  }

  /** @param {Draft} parts */
  edit(parts) {
    this.#setDraft({ ...this.draft, ...parts });
    this.#handlers.draw();
  }

  cancel() {
    this.#setDraft(null);
    this.#handlers.draw();
  }

  /**
   * Saves a bar that was dragged. If its length has changed, so does its quantity.
   * @param {string} key
   * @param {Span} span
   * @param {boolean} isResized
   */
  drop(key, span, isResized) {
    this.select(key);
    if (this.canChange) {
      const start = toText(Math.max(span.start, toTime(this.line.start)));
      this.#setDraft(isResized ? { start, end: toText(span.end) } : { start, quantity: this.draft?.quantity });
      void this.save();
    }
  }

  /** @param {{ keepsDraft?: boolean }} [onRefusal] What was typed is worth keeping, to be corrected. */
  async save({ keepsDraft = false } = {}) {
    const { run, draft } = this;
    if (!run || !draft || !this.canChange) {
      return;
    }

    this.isSaving = true;
    this.refusal = null;
    this.#handlers.draw();
    try {
      const quantity = draft.quantity === undefined ? null : Number(draft.quantity);
      await changeOrThrow("move-run", { run: asSeen(run), start: draft.start, end: draft.end, quantity });
      this.draft = null;
      this.adjustment = this.run ? adjustmentOf(draft, this.run) : null;
      this.#handlers.saved();
    } catch (error) {
      this.refusal = reasonOf(error);
      this.draft = keepsDraft ? draft : null;
      void redraw();
    }

    this.isSaving = false;
    this.#handlers.draw();
  }

  /** Confirms the run where it is, or leaves it to be planned again. */
  async togglePin() {
    if (!this.run || !this.canChange) {
      return;
    }

    const { run } = this;
    this.cancel();
    if (await mark([run], run.status === "confirmed" ? "planned" : "confirmed")) {
      this.#handlers.saved();
      this.#handlers.draw();
    }
  }

  /** @param {Draft | null} draft */
  #setDraft(draft) {
    this.draft = draft;
    this.refusal = null;
    this.adjustment = null;
  }
}

/**
 * @param {Draft} wanted
 * @param {PlanEvent} saved
 */
function adjustmentOf(wanted, saved) {
  const notes = [];
  if (wanted.start && toTime(wanted.start) !== toTime(saved.start)) {
    notes.push(`It starts on ${format.time(saved.start)}, when the line works and is set up.`);
  }

  if (wanted.quantity && Number(wanted.quantity) !== saved.quantity) {
    notes.push(`It makes ${format.number(saved.quantity)}, to keep to whole packs and the least run.`);
  }

  return notes.join(" ") || null;
}

/** @param {unknown} error */
function reasonOf(error) {
  const reason = error instanceof ServerError ? error.diagnostics[0]?.values?.reason : null;
  return Array.isArray(reason) ? format.sentence(reason) : /** @type {Error} */ (error).message;
}
