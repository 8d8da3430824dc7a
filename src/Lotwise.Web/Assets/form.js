// @ts-check
// The scenario's form: its values as a link and as JSON, its sliders, and its error marks.
"use strict";

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
function element(id, type) {
  const found = document.getElementById(id);
  if (found instanceof type) {
    return found;
  }

  throw new Error(`The page has no ${id}.`);
}

const form = element("scenario", HTMLFormElement);

/**
 * Everything that a link holds, but for the view.
 * @type {(HTMLInputElement | HTMLSelectElement)[]}
 */
let boxes = [];
let fieldBoxes = boxes;
const tabs = /** @type {HTMLInputElement[]} */ ([...document.querySelectorAll("[name=view]")]);

function findBoxes() {
  boxes = /** @type {typeof boxes} */ ([...document.querySelectorAll("[form=scenario]:not([type=radio]), [name=pin]")]);
  fieldBoxes = boxes.filter((box) => "field" in box.dataset);
}

function currentView() {
  return tabs.find((tab) => tab.checked)?.value ?? "plan";
}

/**
 * Blanks are left out, but for demand: a link without any field would open the example.
 * @param {typeof boxes} chosen
 */
function queryOf(chosen) {
  return new URLSearchParams(chosen.filter((box) => box.value.trim() !== "" || box.name === "demand").map((box) => [box.name, box.value.trim()]));
}

function formQuery() {
  const query = queryOf(boxes);
  if (currentView() !== "plan") {
    query.set("view", currentView());
  }

  return query;
}

/** @param {URLSearchParams} query */
function fillForm(query) {
  setBuyers(buyersIn(query));
  for (const box of boxes) {
    const value = query.get(box.name) ?? "";
    if (box instanceof HTMLSelectElement && ![...box.options].some((option) => option.value === value)) {
      box.add(new Option(value, value));
    }

    box.value = value;
    centreSlider(box);
  }

  tabs.forEach((tab) => (tab.checked = tab.value === (query.get("view") ?? "plan")));
  form.querySelectorAll("#scenario > details:not(:first-child), #more-buyers details").forEach((group) => fieldBoxes.some((box) => box.value && group.contains(box)) && group.setAttribute("open", ""));
}

/** Plain numbers are saved as numbers, and all else as it was typed. */
function scenarioJson() {
  const values = fieldBoxes.filter((box) => box.value.trim() !== "").map((box) => {
    const text = box.value.trim();
    return /** @type {[string, string | number]} */ ([box.name, "number" in box.dataset && String(Number(text)) === text && isFinite(Number(text)) ? Number(text) : text]);
  });
  return JSON.stringify({ format: 1, ...withBuyers(values) }, null, 2);
}

/**
 * @param {Record<string, string>} errors
 * @param {Record<string, string>} units
 */
function markFields(errors, units) {
  for (const box of boxes) {
    const [error, unit] = [document.getElementById(`${box.name}-error`), document.getElementById(`${box.name}-unit`)];
    const message = errors[box.name] ?? "";
    if (error && error.textContent !== message) {
      Object.assign(error, { textContent: message, hidden: message === "" });
      box.ariaInvalid = message === "" ? null : "true";
      box.closest("details")?.setAttribute("open", "");
    }

    if (unit && box.name in units && unit.textContent !== units[box.name]) {
      unit.textContent = units[box.name];
    }
  }
}

/**
 * A value's number, and what follows it, as in 500/week. Null unless it starts with a plain number above 0.
 * @param {string} text
 */
function splitNumber(text) {
  const plain = text.trim().replace(/^[$€£]\s*/, "").replace(/(?<=\d) (?=\d{3}\b)/g, "").replace(/(?<=^\d+),(?=\d\d?(?!\d))/, ".");
  const parts = /^(\d+\.?\d*|\.\d+)((?:[%/]|\s*[a-df-z]).*)?$/i.exec(plain);
  return parts && Number(parts[1]) > 0 ? { number: Number(parts[1]), rest: parts[2] ?? "" } : null;
}

/**
 * A slider runs from a quarter to four times the value that was last typed.
 * @param {HTMLInputElement | HTMLSelectElement} box
 */
function centreSlider(box) {
  const slider = form.querySelector(`[data-slides="${box.name}"]`);
  if (slider instanceof HTMLInputElement) {
    Object.assign(slider, { value: "0", hidden: splitNumber(box.value) === null });
    slider.dataset.centre = box.value;
  }
}

/** @param {HTMLInputElement} slider */
function slide(slider) {
  const box = element(slider.dataset.slides ?? "", HTMLInputElement);
  const centre = splitNumber(slider.dataset.centre ?? "");
  if (centre) {
    const moved = Number((centre.number * 4 ** (slider.valueAsNumber / 100)).toPrecision(3));
    const most = box.name.startsWith("fill_rate") ? (centre.rest === "%" ? 99.9 : 0.999) : box.name.endsWith("_share") && centre.rest === "" ? 1 : centre.rest === "%" ? 100 : Infinity;
    box.value = `${slider.valueAsNumber === 0 ? centre.number : Math.min(moved, most)}${centre.rest}`;
  }
}

document.addEventListener("input", ({ target }) => {
  if (target instanceof HTMLInputElement && target.dataset.slides) {
    slide(target);
  } else if (target instanceof HTMLInputElement && boxes.includes(target)) {
    centreSlider(target);
  }
}, true);

form.addEventListener("keydown", (event) => {
  const slider = event.target instanceof HTMLInputElement && event.target.type === "text" ? event.target.parentElement?.querySelector("[data-slides]") : null;
  if (slider instanceof HTMLInputElement && !slider.hidden && ["ArrowUp", "ArrowDown"].includes(event.key)) {
    event.preventDefault();
    slider.stepUp(event.key === "ArrowUp" ? 5 : -5);
    slider.dispatchEvent(new Event("input", { bubbles: true }));
  }
});

form.addEventListener("submit", (event) => event.preventDefault());
findBoxes();
boxes.forEach(centreSlider);
