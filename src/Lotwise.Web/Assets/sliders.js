// @ts-check
// The slider under a number's box. It runs from a quarter to four times the value that was last typed.
"use strict";

/** A slider's position runs from minus this to plus this, as FieldBox.razor has it. */
const sliderReach = 100;
const factorAtSliderEnd = 4;
const sliderDigits = 3;

/** How far each key moves a slider. */
const sliderKeys = new Map([
  ["ArrowUp", 5],
  ["ArrowDown", -5],
]);

/** The calculator's boxes have a point. Those of a plant's item have the mark of the browser's locale. */
function decimalMarkOfForm() {
  return form.dataset.decimalMark ?? ".";
}

/**
 * The same text with a decimal point, and without the points between thousands that go with a decimal comma.
 * @param {string} text
 */
function withDecimalPoint(text) {
  const pointBetweenThousands = /(?<=^[1-9][\d.]*)\.(?=\d{3}(?!\d))/g;
  return decimalMarkOfForm() === "," ? text.replace(pointBetweenThousands, "").replace(",", ".") : text;
}

/**
 * A value's number, and what follows it, as in 500/week. Null unless it starts with a plain number above 0.
 * @param {string} text
 */
function splitNumber(text) {
  const currencySign = /^[$€£]\s*/;
  const spaceBetweenThousands = /(?<=\d) (?=\d{3}\b)/g;
  const decimalComma = /(?<=^\d+),(?=\d\d?(?!\d))/;
  const bare = text.trim().replace(currencySign, "").replace(spaceBetweenThousands, "");
  const plain = withDecimalPoint(bare).replace(decimalComma, ".");

  // A unit does not start with e, which would be an exponent.
  const numberAndUnit = /^(\d+\.?\d*|\.\d+)((?:[%/]|\s*[a-df-z]).*)?$/i;
  const parts = numberAndUnit.exec(plain);
  if (!parts || Number(parts[1]) <= 0) {
    return null;
  }

  return { number: Number(parts[1]), unit: parts[2] ?? "" };
}

/**
 * Makes a box's value the middle of its slider.
 * @param {Box} box
 */
function centreSlider(box) {
  const slider = form.querySelector(`[data-slides="${box.name}"]`);
  if (slider instanceof HTMLInputElement) {
    slider.value = "0";
    slider.hidden = splitNumber(box.value) === null;
    slider.dataset.centre = box.value;
  }
}

/**
 * A share ends at the whole, and a fill rate just below it.
 * @param {string} boxName
 * @param {string} unit
 */
function highestSliderValue(boxName, unit) {
  if (boxName.startsWith("fill_rate")) {
    return unit === "%" ? 99.9 : 0.999;
  }

  if (boxName.endsWith("_share") && unit === "") {
    return 1;
  }

  return unit === "%" ? 100 : Infinity;
}

/**
 * Writes a slider's value into its box.
 * @param {HTMLInputElement} slider
 */
function slide(slider) {
  const box = element(slider.dataset.slides ?? "", HTMLInputElement);
  const centre = splitNumber(slider.dataset.centre ?? "");
  if (!centre) {
    return;
  }

  let number = centre.number;
  if (slider.valueAsNumber !== 0) {
    const factor = factorAtSliderEnd ** (slider.valueAsNumber / sliderReach);
    const moved = Number((centre.number * factor).toPrecision(sliderDigits));
    number = Math.min(moved, highestSliderValue(box.name, centre.unit));
  }

  box.value = String(number).replace(".", decimalMarkOfForm()) + centre.unit;
}

/** @param {Event} event */
function keepBoxAndSliderTogether({ target }) {
  if (!(target instanceof HTMLInputElement)) {
    return;
  }

  if (target.dataset.slides) {
    slide(target);
  } else if (boxes.includes(target)) {
    centreSlider(target);
  }
}

/** @param {KeyboardEvent} event */
function slideWithArrowKey(event) {
  const box = event.target;
  const steps = sliderKeys.get(event.key);
  if (!steps || !(box instanceof HTMLInputElement) || box.type !== "text") {
    return;
  }

  const slider = box.parentElement?.querySelector("[data-slides]");
  if (slider instanceof HTMLInputElement && !slider.hidden) {
    event.preventDefault();
    slider.stepUp(steps);
    slider.dispatchEvent(new Event("input", { bubbles: true }));
  }
}

// The box must have its new value before any other listener reads the form.
document.addEventListener("input", keepBoxAndSliderTogether, { capture: true });
form.addEventListener("keydown", slideWithArrowKey);
boxes.forEach(centreSlider);
