// @ts-check
// The scenario's form: its values as a link and as JSON, and its error marks.
"use strict";

/** @typedef {HTMLInputElement | HTMLSelectElement} Box */

const form = element("scenario", HTMLFormElement);
const tabs = /** @type {HTMLInputElement[]} */ ([...document.querySelectorAll("[name=view]")]);

/**
 * Everything that a link holds, but for the view.
 * @type {Box[]}
 */
let boxes = [];

/**
 * Those boxes that hold a field of the scenario.
 * @type {Box[]}
 */
let fieldBoxes = [];

/**
 * Why a box's text was not saved in the plant. It is shown in place of any other error, until it is taken out here.
 * @type {Map<Box, string>}
 */
const refusals = new Map();

/** Brings the lists of boxes up to date, which is needed whenever buyers come or go. */
function findBoxes() {
  boxes = /** @type {Box[]} */ ([...document.querySelectorAll("[form=scenario]:not([type=radio]), [name=pin]")]);
  fieldBoxes = boxes.filter((box) => "field" in box.dataset);
}

function currentView() {
  return tabs.find((tab) => tab.checked)?.value ?? "plan";
}

/** @param {string} view */
function selectTab(view) {
  for (const tab of tabs) {
    tab.checked = tab.value === view;
  }
}

/** @param {Box} box */
function isFilled(box) {
  return box.value.trim() !== "";
}

/**
 * Blanks are left out, but for demand: a link without any field would open the example.
 * @param {Box[]} chosen
 */
function queryOf(chosen) {
  const kept = chosen.filter((box) => isFilled(box) || box.name === "demand");
  return new URLSearchParams(kept.map((box) => [box.name, box.value.trim()]));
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
  setBuyerCount(buyersIn(query));
  for (const box of boxes) {
    fillBox(box, query.get(box.name) ?? "");
  }

  selectTab(query.get("view") ?? "plan");
  unfoldFilledGroups();
}

/**
 * A list that lacks the value gets it as a further choice, so that the server can say what is wrong with it.
 * @param {Box} box
 * @param {string} value
 */
function fillBox(box, value) {
  if (box instanceof HTMLSelectElement && ![...box.options].some((option) => option.value === value)) {
    box.add(new Option(value, value));
  }

  box.value = value;
  centreSlider(box);
}

/** The first group, which only labels the item, is left as it is. */
function unfoldFilledGroups() {
  for (const group of form.querySelectorAll("#scenario > details:not(:first-of-type), #more-buyers details")) {
    if (fieldBoxes.some((box) => box.value && group.contains(box))) {
      group.setAttribute("open", "");
    }
  }
}

/**
 * A plain number is saved as a number, and all else as it was typed.
 * @param {Box} box
 */
function savedValue(box) {
  const text = box.value.trim();
  const number = Number(text);
  const isPlainNumber = "number" in box.dataset && isFinite(number) && String(number) === text;
  return isPlainNumber ? number : text;
}

/** The scenario as a file. */
function scenarioFile() {
  const values = fieldBoxes.filter(isFilled).map((box) => ({ name: box.name, value: savedValue(box) }));
  const json = JSON.stringify({ format: 1, ...groupByBuyer(values) }, null, 2);
  return new Blob([json], { type: "application/json" });
}

/**
 * @param {Record<string, string>} errors By the name of their box.
 * @param {Record<string, string>} units By the name of their box.
 */
function markFields(errors, units) {
  for (const box of boxes) {
    showError(box, refusals.get(box) ?? errors[box.name] ?? "");
    const unit = document.getElementById(`${box.name}-unit`);
    if (unit && box.name in units && unit.textContent !== units[box.name]) {
      unit.textContent = units[box.name];
    }
  }
}

/**
 * @param {Box} box
 * @param {string} message Empty if nothing is wrong.
 */
function showError(box, message) {
  const error = document.getElementById(`${box.name}-error`);
  if (!error || error.textContent === message) {
    return;
  }

  error.textContent = message;
  error.hidden = message === "";
  box.ariaInvalid = message === "" ? null : "true";
  box.closest("details")?.setAttribute("open", "");
}

form.addEventListener("submit", (event) => event.preventDefault());
findBoxes();
