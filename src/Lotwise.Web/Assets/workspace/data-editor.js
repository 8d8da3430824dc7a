// @ts-check
// The box or the list in which a cell is edited. It lies above the grid, so no change to the rows can close it.
import { textToSend } from "./data-columns.js";

/** @typedef {{ row: number, column: number }} Step */

const longestList = 8;

/** @type {Record<string, Step>} */
const stepsByKey = { Enter: { row: 1, column: 0 }, Tab: { row: 0, column: 1 } };

/**
 * An edit that began by typing is also ended by the arrows, as in a spreadsheet.
 * @type {Record<string, Step>}
 */
export const stepsByArrow = {
  ArrowUp: { row: -1, column: 0 },
  ArrowDown: { row: 1, column: 0 },
  ArrowLeft: { row: 0, column: -1 },
  ArrowRight: { row: 0, column: 1 },
};

/**
 * @param {object} editing
 * @param {HTMLElement} editing.frame What the editor is placed in.
 * @param {import("./data-columns.js").Column} editing.column
 * @param {string} editing.text What the cell holds.
 * @param {boolean} editing.replaces Whether a key is being typed, which replaces that text.
 * @param {(typed: string | null, step: Step | null) => void} editing.finish It gets no text if nothing was changed,
 *   and no step if the focus has gone elsewhere.
 */
export function openEditor({ frame, column, text, replaces, finish }) {
  const isList = column.choices.length > 0;
  const box = isList ? listOf(column, text) : Object.assign(document.createElement("textarea"), { value: text });
  const original = box.value;
  const stay = { row: 0, column: 0 };
  let isOpen = true;

  /**
   * @param {boolean} keeps
   * @param {Step | null} step
   */
  function close(keeps, step) {
    if (isOpen) {
      isOpen = false;
      box.remove();
      const typed = replaces && column.kind === "number" ? withUnitOf(original, box.value) : box.value;
      finish(keeps && typed !== original ? typed : null, step);
    }
  }

  /** @param {KeyboardEvent} event */
  function takeKey(event) {
    const step = stepsByKey[event.key] ?? (replaces && !isList ? stepsByArrow[event.key] : undefined);
    if (event.isComposing || (!step && event.key !== "Escape")) {
      return;
    }

    event.preventDefault();
    if (!step) {
      close(false, stay);
    } else if (event.altKey && box instanceof HTMLTextAreaElement) {
      box.setRangeText("\n", box.selectionStart, box.selectionEnd, "end");
    } else {
      close(true, event.shiftKey ? { row: -step.row, column: -step.column } : step);
    }
  }

  box.className = "cell-editor";
  box.ariaLabel = column.label;
  /** @type {HTMLElement} */ (box).addEventListener("keydown", takeKey);

  // A look at another window leaves the box as the page's active element, and the edit goes on afterwards.
  box.addEventListener("blur", () => document.activeElement !== box && close(true, null));
  if (isList) {
    box.addEventListener("click", (event) => event.target instanceof HTMLOptionElement && close(true, stay));
    box.addEventListener("change", () => matchMedia("(pointer: coarse)").matches && close(true, stay));
  }

  frame.append(box);
  box.focus({ preventScroll: true });
  if (box instanceof HTMLTextAreaElement) {
    box.setSelectionRange(replaces ? 0 : text.length, text.length);
  }

  return {
    close: () => close(true, null),

    /** @param {Element} cell */
    placeOver(cell) {
      const outer = frame.getBoundingClientRect();
      const { left, top, width } = cell.getBoundingClientRect();
      box.style.minWidth = `${width}px`;
      box.style.left = `${Math.max(0, Math.min(left - outer.left, outer.width - box.offsetWidth))}px`;
      box.style.top = `${Math.max(0, Math.min(top - outer.top, outer.height - box.offsetHeight))}px`;
    },
  };
}

/**
 * A bare number that is typed over "2400 per month" is per month too. A percentage is not kept: 800 may be units.
 * @param {string} replaced
 * @param {string} typed
 */
function withUnitOf(replaced, typed) {
  const unit = replaced.match(/^[\d.,]+([ /][\p{L}/ ]+)$/u)?.[1] ?? "";
  return /^[\d.,]+$/.test(typed.trim()) ? typed.trim() + unit : typed;
}

/**
 * The list also offers a blank, and the cell's own text if that is none of the choices.
 * @param {import("./data-columns.js").Column} column
 * @param {string} text
 */
function listOf(column, text) {
  const current = textToSend(column, text);
  const labels = new Map([["", "(blank)"]]);
  column.choices.forEach(({ value, label }) => labels.set(value, label));
  labels.set(current, labels.get(current) ?? current);

  const list = document.createElement("select");
  labels.forEach((label, value) => list.add(new Option(label, value)));
  list.size = Math.min(labels.size, longestList);
  list.value = current;
  return list;
}
