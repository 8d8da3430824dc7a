// @ts-check
// The figures by which a plant and its what-ifs are compared, as the rows of a table.
import { html, nothing } from "../vendor/lit-html.js";
import * as format from "./format.js";

/**
 * PlanFigures.cs describes it.
 * @typedef {object} Figures
 * @property {number} cost
 * @property {string[]} currencies
 * @property {number} shortages
 * @property {number} waitingUnitDays
 * @property {number} unscheduled
 * @property {number} usedHours
 * @property {number} availableHours
 */

/** @typedef {{ subject: string, owners: import("./events.js").Excerpt<string>, how: format.Sentence }} Change */

/**
 * A plant or a what-if. ComparedView.cs describes it.
 * @typedef {object} Compared
 * @property {string} id
 * @property {string} name
 * @property {string} identity
 * @property {number} revision
 * @property {string} start
 * @property {string} until
 * @property {import("./shell.js").Planning} planning
 * @property {Figures | null} total
 * @property {{ label: string, figures: Figures | null }[]} lines
 * @property {import("./events.js").Excerpt<Change>} changes
 * @property {import("./events.js").Excerpt<{ item: string, reason: format.Sentence }>} refusals
 * @property {"otherDay" | "plantChanged" | "otherHorizon" | null} unfairness
 */

/**
 * The figures of one column, or the words that stand in their place.
 * @typedef {Figures | string} Cell
 */

/**
 * @typedef {object} Measure
 * @property {string} label
 * @property {(figures: Figures) => number} of It is rounded as it is shown, so that the differences add up.
 * @property {(value: number, figures: Figures) => string} show
 * @property {(difference: number) => string} showDifference
 * @property {(figures: Figures, plant: Figures) => boolean} isLessBetter
 */

const plain = { show: format.number, showDifference: format.number, isLessBetter: () => true };

/**
 * An item without a schedule has no shortage and costs nothing, which would pass for a gain.
 * @param {Figures} figures
 * @param {Figures} plant
 */
const hasSameItems = (figures, plant) => figures.unscheduled === plant.unscheduled;

/** @type {Measure[]} */
const measures = [
  { ...plain, label: "Shortages", of: (figures) => figures.shortages, isLessBetter: hasSameItems },
  {
    ...plain,
    label: "Waiting demand, in unit-days",
    of: (figures) => Math.round(figures.waitingUnitDays),
    isLessBetter: hasSameItems,
  },
  { ...plain, label: "Items without a schedule", of: (figures) => figures.unscheduled },
  {
    label: "Load",
    of: ({ usedHours, availableHours }) => (availableHours > 0 ? Math.round((100 * usedHours) / availableHours) : 0),
    show: (percent) => format.percent(percent / 100),
    showDifference: (points) => format.count(points, "point"),
    isLessBetter: () => false,
  },
  {
    ...plain,
    label: "Cost",
    of: (figures) => Math.round(figures.cost),
    show: (cost, figures) => format.money(cost, figures.currencies),
    isLessBetter: hasSameItems,
  },
];

/**
 * A row for each measure.
 * @param {Cell[]} cells The plant's comes first.
 */
export function figureRows(cells) {
  return measures.map(
    (measure) => html`
      <tr>
        <th scope="row">${measure.label}</th>
        ${cells.map((cell) => html`<td>${figure(measure, cell, cells[0])}</td>`)}
      </tr>
    `,
  );
}

/**
 * Whether all columns have figures, and show the same ones.
 * @param {Cell[]} cells
 */
export function areAlike(cells) {
  const figures = cells.filter((cell) => typeof cell !== "string");
  const isSame = (/** @type {Measure} */ measure) => new Set(figures.map(measure.of)).size === 1;
  return figures.length === cells.length && measures.every(isSame);
}

/**
 * @param {Measure} measure
 * @param {Cell} cell
 * @param {Cell} plant
 */
function figure(measure, cell, plant) {
  if (typeof cell === "string") {
    return html`<span class="note">${cell}</span>`;
  }

  const shown = measure.show(measure.of(cell), cell);
  return html`${shown} ${typeof plant === "string" ? nothing : difference(measure, cell, plant)}`;
}

/**
 * @param {Measure} measure
 * @param {Figures} figures
 * @param {Figures} plant
 */
function difference(measure, figures, plant) {
  const amount = measure.of(figures) - measure.of(plant);
  if (amount === 0) {
    return nothing;
  }

  const verdict = amount < 0 ? "good" : "bad";
  const tone = measure.isLessBetter(figures, plant) ? verdict : "planned";
  const sign = amount < 0 ? "−" : "+";
  return html`<span class="badge ${tone}">${sign}${measure.showDifference(Math.abs(amount))}</span>`;
}
