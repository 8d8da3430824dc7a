// @ts-check
// The controls with which a planner says how a file is to be read.
import { html, nothing } from "../vendor/lit-html.js";

/** @typedef {import("./file-choice.js").FileChoice} FileChoice */
/** @typedef {import("./import-preview.js").Preview} Preview */
/** @typedef {import("./import-preview.js").Choice} Choice */

/** Each list's first entry is what holds unless the planner chooses another. */
const lists = {
  table: {
    label: "The file holds",
    entries: {
      "": "What its headers show",
      items: "Items or stocks",
      forecast: "A forecast",
      firm: "Open orders",
      lines: "Lines",
      holidays: "Holidays",
    },
  },
  decimal: { label: "Decimal mark", entries: { "": "As the numbers show", point: "Point", comma: "Comma" } },
  hidden: { label: "Hidden cells", entries: { "": "Read them too", all: "Leave them out" } },
  encoding: {
    label: "Encoding",
    entries: {
      "": "Unicode or Western",
      "windows-1250": "Central European",
      "windows-1251": "Cyrillic",
      "windows-1253": "Greek",
      "windows-1254": "Turkish",
      "windows-1255": "Hebrew",
      "windows-1256": "Arabic",
      shift_jis: "Japanese",
      gb2312: "Chinese, simplified",
      big5: "Chinese, traditional",
      "ks_c_5601-1987": "Korean",
    },
  },
};

/**
 * What each holding cost may be a percentage of.
 * @type {Record<string, { field: string, words: string } | undefined>}
 */
const percentOf = {
  vendor_holding_cost: { field: "new_unit_cost", words: "the unit cost a year" },
  buyer_holding_cost: { field: "new_unit_cost", words: "the unit cost a year" },
  material_holding_cost: { field: "material_unit_value", words: "the material's value a year" },
};

/**
 * A box for each field that the new items need, and that the file lacks.
 * @param {Preview} preview
 * @param {FileChoice} choice
 */
export function missingValues({ missing, missingForMaterial, fields, columns }, choice) {
  const lacking = [...missing, ...missingForMaterial].map((field) => field.name);
  const suggested = columns.filter((column) => column.isGuess && !choice.mappings.has(column.header));

  /** @param {string} name */
  const isOpen = (name) => lacking.includes(name) && !suggested.some((column) => column.field === name);
  const asked = fields.filter(({ name }) => choice.values.has(name) || isOpen(name));
  if (asked.length === 0) {
    return nothing;
  }

  /** @param {Choice} field */
  function withHint(field) {
    const basis = percentOf[field.name];
    const hasBasis = basis && columns.some((column) => column.field === basis.field && !column.isGuess);
    return hasBasis
      ? { ...field, help: `An amount per unit and year, or 20% for that share of ${basis.words}.` }
      : field;
  }

  return html`
    <h3>What the file lacks</h3>
    <p class="note">Choose a column for each of these, or enter one value for all items. You can refine it later.</p>
    <div class="import-options">${asked.map((field) => valueBox(withHint(field), choice))}</div>
    <p class="note" ?hidden=${missingForMaterial.length === 0}>
      Material is ordered only if it has an order cost and a holding cost. Leave both blank to plan without it.
    </p>
    <p class="note" ?hidden=${!asked.some(({ name }) => name === "production_rate")}>
      A production rate such as 200/h counts working hours. Without a unit, it is per year.
    </p>
  `;
}

/**
 * @param {string[]} sheets
 * @param {FileChoice} choice
 */
export function readingOptions(sheets, choice) {
  const ofSheets = { label: "Sheet", entries: Object.fromEntries([["", "Found by itself"], ...sheets.map(twice)]) };

  /** @param {Event} event */
  function chooseRemoval({ target }) {
    choice.reread(() => (choice.options.removesMissing = /** @type {HTMLInputElement} */ (target).checked));
  }

  return html`
    <details>
      <summary>How the file is read</summary>
      <div class="import-options">
        ${sheets.length > 1 ? optionList("sheet", ofSheets, choice) : nothing}
        ${Object.entries(lists).map(([name, list]) => optionList(name, list, choice))}
      </div>
      <label class="inline">
        <input type="checkbox" .checked=${choice.options.removesMissing === true} @change=${chooseRemoval} />
        Remove the items and confirmed orders that the file lacks
      </label>
    </details>
  `;
}

/** @param {string} text */
function twice(text) {
  return [text, text];
}

/** @param {Event} event */
export function valueOf({ target }) {
  return /** @type {HTMLInputElement | HTMLSelectElement} */ (target).value;
}

/**
 * @param {Choice} field
 * @param {FileChoice} choice
 */
function valueBox({ name, label, help }, choice) {
  /** @param {Event} event */
  const enter = (event) => choice.reread(() => choice.values.set(name, valueOf(event)));
  return html`
    <label>
      ${label}
      <input .value=${choice.values.get(name) ?? ""} @change=${enter} />
      <span class="note">${help}</span>
    </label>
  `;
}

/**
 * @param {string} name
 * @param {{ label: string, entries: Record<string, string> }} list
 * @param {FileChoice} choice
 * @param {string} [preset] The entry that holds until the planner chooses one.
 */
export function optionList(name, { label, entries }, choice, preset = "") {
  /** @param {Event} event */
  const choose = (event) => choice.reread(() => (choice.options[name] = valueOf(event) || null));
  const chosen = choice.options[name] ?? preset;
  return html`
    <label>
      ${label}
      <select @change=${choose}>
        ${Object.entries(entries).map(
          ([value, text]) => html`<option value=${value} .selected=${value === chosen}>${text}</option>`,
        )}
      </select>
    </label>
  `;
}
