// @ts-check
// The form's further buyers. The boxes of the second one are called buyer_2, demand_2 and so on.
"use strict";

/** @typedef {{ name: string, value: string | number }} BoxValue */

const furtherBuyers = element("more-buyers", HTMLDivElement);
const addBuyerButton = element("add-buyer", HTMLButtonElement);

/** The boxes of one buyer, with NUMBER in place of its number. */
const buyerTemplate = element("buyer-template", HTMLTemplateElement);

/** A new buyer starts with the first buyer's values for these. */
const inheritedFields = ["shipment_cost", "buyer_holding_cost"];

/**
 * The field that a box holds, and the number of its buyer. A box without a number is the first buyer's.
 * @param {string} name
 */
function splitBoxName(name) {
  const [, field, number] = /^(.*?)(?:_(\d+))?$/.exec(name) ?? [];
  return { field, buyer: Number(number ?? 1) };
}

/** The buyers in the form, the first included. */
function buyerCount() {
  return furtherBuyers.children.length + 1;
}

/** @param {URLSearchParams} query */
function buyersIn(query) {
  const numbers = [...query.keys()].map((name) => splitBoxName(name).buyer);
  return Math.max(1, ...numbers);
}

/** @param {number} count The first buyer included. */
function setBuyerCount(count) {
  const wanted = Math.min(count, Number(buyerTemplate.dataset.most));
  while (buyerCount() < wanted) {
    const html = buyerTemplate.innerHTML.replaceAll("NUMBER", String(buyerCount() + 1));
    furtherBuyers.insertAdjacentHTML("beforeend", html);
  }

  while (buyerCount() > wanted) {
    furtherBuyers.lastElementChild?.remove();
  }

  findBoxes();
}

/** The fields of which each buyer has its own. */
function fieldsOfBuyer() {
  const templateBoxes = [...buyerTemplate.content.querySelectorAll("input[type=text], select")];
  return templateBoxes.map((box) => box.id.replace("_NUMBER", ""));
}

/**
 * The values as a saved scenario has them. If there are several buyers, each has its own in a list.
 * @param {BoxValue[]} values
 */
function groupByBuyer(values) {
  const numbers = new Set([1, ...values.map(({ name }) => splitBoxName(name).buyer)]);
  if (numbers.size === 1) {
    return objectOf(values);
  }

  const buyerFields = fieldsOfBuyer();
  const ofBuyers = values.filter(({ name }) => buyerFields.includes(splitBoxName(name).field));
  const ofChain = values.filter((value) => !ofBuyers.includes(value));
  return { ...objectOf(ofChain), buyers: [...numbers].map((number) => savedBuyer(number, ofBuyers)) };
}

/** @param {BoxValue[]} values */
function objectOf(values) {
  return Object.fromEntries(values.map(({ name, value }) => [name, value]));
}

/**
 * @param {number} number
 * @param {BoxValue[]} values Those of all buyers.
 */
function savedBuyer(number, values) {
  /** @type {Record<string, string | number>} */
  const saved = { name: `Buyer ${number}` };
  for (const { name, value } of values) {
    const { field, buyer } = splitBoxName(name);
    if (buyer === number) {
      saved[field === "buyer" ? "name" : field] = value;
    }
  }

  return saved;
}

function announceFormChange() {
  form.dispatchEvent(new Event("input", { bubbles: true }));
}

function addBuyer() {
  const number = buyerCount() + 1;
  setBuyerCount(number);
  for (const field of inheritedFields) {
    element(`${field}_${number}`, HTMLInputElement).value = element(field, HTMLInputElement).value;
  }

  boxes.forEach(centreSlider);
  element(`demand_${number}`, HTMLInputElement).focus();
  form.dispatchEvent(new CustomEvent("buyer-added", { detail: number }));
  announceFormChange();
}

/**
 * The buyers after it move up by one.
 * @param {number} number
 */
function removeBuyer(number) {
  const kept = new URLSearchParams();
  for (const [name, value] of formQuery()) {
    const { field, buyer } = splitBoxName(name);
    if (buyer < number) {
      kept.append(name, value);
    } else if (buyer > number) {
      kept.append(`${field}_${buyer - 1}`, value);
    }
  }

  fillForm(kept);
  addBuyerButton.focus();
  form.dispatchEvent(new CustomEvent("buyer-removed", { detail: number }));
  announceFormChange();
}

addBuyerButton.addEventListener("click", addBuyer);
furtherBuyers.addEventListener("click", ({ target }) => {
  if (target instanceof HTMLButtonElement) {
    removeBuyer(Number(target.dataset.removes));
  }
});
