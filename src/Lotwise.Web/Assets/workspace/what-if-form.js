// @ts-check
// The dialog that copies the plant into a what-if, with ready changes.
import { html, nothing } from "../vendor/lit-html.js";
import { askInForm } from "./dialog.js";
import { post, read } from "./server.js";
import { redraw } from "./shell.js";

/** @typedef {{ name: string, description: string | null, hasMaterial: boolean }} Item */
/** @typedef {{ start: string, until: string, lines: string[], buyers: string[], items: Item[] }} Choices */
/** @typedef {Record<string, string>} Values */

export async function openWhatIfForm() {
  /** @type {Choices} */
  const choices = await read("what-if/choices");
  await askInForm({
    title: "New what-if",
    action: "Copy and plan",
    content: html`
      <p class="note">Tick the changes to start with, or none. You can change the copy further on every screen.</p>
      ${saturdayShift(choices)} ${demand(choices)} ${lateSupplier(choices)}
      <label>Name <input name="name" maxlength="100" placeholder="Called after its changes if left blank" /></label>
    `,
    submit: async (values) => {
      await post("what-if/create", bodyOf(values));
      await redraw();
    },
  });
}

/**
 * The boxes of a change that is not ticked are disabled, and so have no value.
 * @param {Values} values
 */
function bodyOf(values) {
  const { name, opens, closes, from, until, percent, days } = values;
  return {
    name,
    saturdayShift: opens && { opens, closes, from, until, ...JSON.parse(values.shiftScope) },
    demand: percent && { percent: Number(values.direction) * Number(percent), ...JSON.parse(values.demandScope) },
    lateSupplier: days && { days: Number(days), ...JSON.parse(values.supplierScope) },
  };
}

/**
 * @param {string} title
 * @param {unknown} boxes
 */
function readyChange(title, boxes) {
  /** @param {Event} event */
  function toggle({ target }) {
    const box = /** @type {HTMLInputElement} */ (target);
    /** @type {HTMLFieldSetElement} */ (box.closest("fieldset")).disabled = !box.checked;
  }

  // A box in the legend stays in use while its fieldset is disabled.
  return html`
    <fieldset class="ready-change" disabled>
      <legend>
        <label><input type="checkbox" @change=${toggle} /> ${title}</label>
      </legend>
      <div>${boxes}</div>
    </fieldset>
  `;
}

/** @param {Choices} choices */
function saturdayShift({ lines, start, until }) {
  return readyChange(
    "A Saturday shift",
    html`
      <label class="whole">
        Works on
        <select name="shiftScope">
          <option value="{}">All lines</option>
          ${nameOptions("line", lines)}
        </select>
      </label>
      <label>Starts at <input type="time" name="opens" value="06:00" required /></label>
      <label>Ends at <input type="time" name="closes" value="14:00" required /></label>
      <label>From <input type="date" name="from" value=${start} required /></label>
      <label>Until <input type="date" name="until" value=${until} required /></label>
      <p class="note whole">A Saturday that is a holiday stays closed. The cost leaves out the shift's wages.</p>
    `,
  );
}

/** @param {Choices} choices */
function demand({ lines, buyers, items }) {
  return readyChange(
    "More or less demand",
    html`
      <label>Percent <input type="number" name="percent" value="20" min="0" max="1000" step="any" required /></label>
      <label>
        Direction
        <select name="direction">
          <option value="1">More</option>
          <option value="-1">Less</option>
        </select>
      </label>
      <label class="whole">
        Demand of
        <select name="demandScope">
          <option value="{}">All items</option>
          <optgroup label="Lines">${nameOptions("line", lines)}</optgroup>
          ${buyers.length > 0 ? html`<optgroup label="Buyers">${nameOptions("buyer", buyers)}</optgroup>` : nothing}
          <optgroup label="Items">${items.map(itemOption)}</optgroup>
        </select>
      </label>
    `,
  );
}

/** @param {Choices} choices */
function lateSupplier({ items }) {
  const withMaterial = items.filter((item) => item.hasMaterial);
  if (withMaterial.length === 0) {
    return html`<p class="note">No item orders material, so no supplier can be late.</p>`;
  }

  return readyChange(
    "A late supplier",
    html`
      <label>Days late <input type="number" name="days" value="7" min="1" max="365" required /></label>
      <label>
        Material of
        <select name="supplierScope">
          <option value="{}">All items</option>
          ${withMaterial.map(itemOption)}
        </select>
      </label>
      <p class="note whole">Open material orders arrive so many calendar days later, and the lead time grows too.</p>
    `,
  );
}

/**
 * @param {"line" | "buyer"} scope
 * @param {string[]} names
 */
function nameOptions(scope, names) {
  return names.map((name) => html`<option value=${JSON.stringify({ [scope]: name })}>${name}</option>`);
}

/** @param {Item} item */
function itemOption({ name, description }) {
  return html`<option value=${JSON.stringify({ item: name })}>${name} ${description}</option>`;
}
