// @ts-check
// Asks on a first import when the plant works, since every rate per working hour depends on it.
import { html, nothing } from "../vendor/lit-html.js";
import { valueOf } from "./import-options.js";

/**
 * The boxes stay without a preview, since a slip in one of them may be why there is none.
 * @param {import("./import-preview.js").Preview | null} preview
 * @param {import("./file-choice.js").FileChoice} choice
 */
export function weekBoxes(preview, choice) {
  if (choice.upload() === null) {
    return nothing;
  }

  /**
   * @param {string} option
   * @param {string} label
   * @param {string} saved
   * @param {string} example
   */
  function box(option, label, saved, example) {
    /** @param {Event} event */
    const enter = (event) => choice.reread(() => (choice.options[option] = valueOf(event)));
    return html`
      <label>
        ${label}
        <input required .value=${choice.options[option] ?? saved} @change=${enter} />
        <span class="note">Such as ${example}</span>
      </label>
    `;
  }

  return html`
    <div class="import-options">
      ${box("workingDays", "Working days", preview?.week.days || "mon-fri", "mon-sat")}
      ${box("workingHours", "Working hours", preview?.week.hours || "08:00-16:00", "06:00-22:00")}
    </div>
    <p class="note" ?hidden=${preview?.hasHolidays !== false}>
      There are no holidays, so every working day is planned. You can import them or enter them under Data.
    </p>
  `;
}
