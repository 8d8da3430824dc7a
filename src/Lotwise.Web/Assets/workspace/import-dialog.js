// @ts-check
// Imports a file into the workspace, after a preview of what it changes.
import { html, nothing } from "../vendor/lit-html.js";
import { failureNotice, openDialog } from "./dialog.js";
import { FileChoice } from "./file-choice.js";
import * as format from "./format.js";
import { importPreview } from "./import-preview.js";
import { sheetOffer } from "./import-sheets.js";
import { weekBoxes } from "./import-week.js";
import { post } from "./server.js";
import { changeOrThrow } from "./shell.js";

/** @typedef {import("./import-preview.js").Preview} Preview */
/** @typedef {import("./import-sheets.js").Sheet} Sheet */

/**
 * @param {import("./shell.js").Status} status
 * @param {File} [file] A file that has been chosen already.
 * @param {{ choice: FileChoice, sheets: Sheet[] }} [rest] The sheets that are left of a file that has been imported.
 */
export function openImport(status, file, rest) {
  const dialog = openDialog("Import a file", { isWide: true });
  const reload = () => void loadPreview();
  const choice = rest?.choice.copy(reload) ?? new FileChoice(reload);

  /** The sheet on offer and those after it. There are none until the file itself has been imported. */
  let offered = /** @type {Sheet[]} */ ([]);

  /** The stocks of a first file say which day the plan starts on. Later, that takes a new day. */
  let start = /** @type {string | null} */ (null);
  let preview = /** @type {Preview | null} */ (null);
  let failure = /** @type {string | null} */ (null);
  let isBusy = false;
  let latestRequest = 0;

  async function loadPreview() {
    latestRequest += 1;
    const request = latestRequest;
    if (offered.length > 0 && !choice.options.table) {
      preview = null;
      isBusy = false;
      draw();
      return;
    }

    isBusy = true;
    draw();

    /** @type {Preview | Error} */
    const answer = await post("import-preview", { file: choice.upload(), start }).catch((error) => error);
    if (request === latestRequest) {
      preview = answer instanceof Error ? null : answer;
      failure = answer instanceof Error ? answer.message : null;
      isBusy = false;
      draw();
    }
  }

  /** @param {SubmitEvent} event */
  async function save(event) {
    event.preventDefault();
    isBusy = true;
    draw();
    try {
      await changeOrThrow("import", { file: choice.upload(), start, revision: preview?.revision });
      offer(sheetsLeft());
    } catch (error) {
      await loadPreview();
      failure = /** @type {Error} */ (error).message;
      draw();
    }
  }

  function sheetsLeft() {
    if (offered.length > 0) {
      return offered.slice(1);
    }

    return preview?.unreadSheets ?? [];
  }

  /** @param {Sheet[]} sheets */
  function offer(sheets) {
    const [next] = sheets;
    if (next === undefined) {
      dialog.close();
      return;
    }

    offered = sheets;
    start = null;
    preview = null;
    failure = null;
    choice.turnTo(next);
    document.getElementById("sheet-offer")?.focus();
  }

  /** @param {Event} event */
  function chooseStart({ target }) {
    start = /** @type {HTMLInputElement} */ (target).value || null;
    void loadPreview();
  }

  function startBox() {
    const day = preview?.start ?? status.start;
    return html`
      <label class="inline">
        The stocks are those at the start of
        <input type="date" required .value=${start ?? day} @change=${chooseStart} />
        <span class="note">${format.date(day)} is the plan's first day.</span>
      </label>
    `;
  }

  function filePicker() {
    const label = "A plant's workbook, or a table of items, stocks, forecast, open orders, lines or holidays";
    return html`${choice.picker(label)} ${status.isEmpty ? boxesOfFirstImport() : nothing}`;
  }

  function boxesOfFirstImport() {
    return html`${preview ? startBox() : nothing} ${weekBoxes(preview, choice)}`;
  }

  /** A sheet on offer can be skipped, and so can a file that changes nothing but has further sheets. */
  function skipButton() {
    const leadsOnlyToSheets = sheetsLeft().length > 0 && !preview?.hasChanges;
    if (offered.length === 0 && !leadsOnlyToSheets) {
      return nothing;
    }

    const skip = () => offer(sheetsLeft());
    return html`<button type="button" ?disabled=${isBusy} @click=${skip}>Skip this sheet</button>`;
  }

  function draw() {
    const [sheet] = offered;
    const mayImport = !isBusy && preview?.hasChanges;
    dialog.draw(html`
      <form @submit=${save} aria-busy=${isBusy}>
        ${sheet ? sheetOffer(sheet, choice) : filePicker()} ${failureNotice(failure)}
        ${importPreview(preview, choice, sheetsLeft())}
        <div class="buttons">
          <button class="primary" ?disabled=${!mayImport}>Import</button>
          ${skipButton()}
          <button type="button" @click=${dialog.close}>${sheet ? "Close" : "Cancel"}</button>
          <span class="note" role="status">${isBusy ? "Reading…" : ""}</span>
        </div>
      </form>
    `);
  }

  draw();
  if (file) {
    void choice.take(file);
  } else if (rest) {
    offer(rest.sheets);
  }

  return dialog.closed;
}
