// @ts-check
// A file that the planner has chosen, with what the planner says about how to read it.
import { html } from "../vendor/lit-html.js";
import { tellFailure } from "./messages.js";

/** With its encoding for JSON, a file of this size still fits into a request. */
const mostMegabytes = 14;
const megabyte = 1_000_000;

export class FileChoice {
  /** @type {{ name: string, content: string } | null} */
  #file = null;
  #onChange;

  /**
   * Such as the sheet or the decimal mark. UploadedFile.cs lists them.
   * @type {Record<string, string | boolean | null>}
   */
  options = {};

  /**
   * What each header is read as, where the planner has said so. An empty text means that it is not used.
   * @type {Map<string, string>}
   */
  mappings = new Map();

  /**
   * A value for all items, for each field that the file lacks.
   * @type {Map<string, string>}
   */
  values = new Map();

  /** @param {() => void} onChange Is called when there is another file, or it is to be read in another way. */
  constructor(onChange) {
    this.#onChange = onChange;
  }

  /** The file as the server takes it, or null if there is none. */
  upload() {
    if (this.#file === null) {
      return null;
    }

    const mappings = Object.fromEntries(this.mappings);
    return { ...this.#file, ...this.options, mappings, values: Object.fromEntries(this.values) };
  }

  /** @param {File} file */
  async take(file) {
    if (file.size > mostMegabytes * megabyte) {
      tellFailure(`${file.name} is larger than ${mostMegabytes} MB. Import it with "lotwise workspace import".`);
      return;
    }

    this.#file = { name: file.name, content: await toBase64(file) };
    this.options = {};
    this.mappings.clear();
    this.values.clear();
    this.#onChange();
  }

  /**
   * Turns to another sheet of the same file. Only what holds for the whole file stays.
   * @param {import("./import-sheets.js").Sheet} sheet
   */
  turnTo({ name, table }) {
    this.options = { decimal: this.options.decimal ?? null, hidden: this.options.hidden ?? null, sheet: name, table };
    this.mappings.clear();
    this.values.clear();
    this.#onChange();
  }

  /**
   * The same file, read in the same way, for another dialog.
   * @param {() => void} onChange
   */
  copy(onChange) {
    const copy = new FileChoice(onChange);
    copy.#file = this.#file;
    copy.options = { ...this.options };
    return copy;
  }

  /** @param {() => void} change Changes how the file is read. */
  reread(change) {
    change();
    this.#onChange();
  }

  /** @param {string} hint What kind of file to choose. */
  picker(hint) {
    return dropZone(this.#file?.name ?? "Choose a file, or drop it here", hint, (file) => void this.take(file));
  }
}

/**
 * A box that takes a file, by a click, the keyboard or a drop.
 * @param {string} title
 * @param {string} hint
 * @param {(file: File) => void} take
 */
export function dropZone(title, hint, take) {
  /** @param {Event} event */
  function chosen({ target }) {
    const box = /** @type {HTMLInputElement} */ (target);
    const file = box.files?.[0];

    // The same file may be chosen again, after it has been corrected.
    box.value = "";
    if (file) {
      take(file);
    }
  }

  /** @param {DragEvent} event */
  function dropped(event) {
    event.preventDefault();
    const file = event.dataTransfer?.files[0];
    if (file) {
      take(file);
    }
  }

  return html`
    <label class="drop-zone" @dragover=${allowDrop} @drop=${dropped}>
      <input type="file" class="unseen" @change=${chosen} />
      <b>${title}</b>
      <span class="note">${hint}</span>
    </label>
  `;
}

/** @param {DragEvent} event */
function allowDrop(event) {
  event.preventDefault();
}

/**
 * @param {File} file
 * @returns {Promise<string>}
 */
function toBase64(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(",")[1] ?? "");
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(new Blob([file]));
  });
}
