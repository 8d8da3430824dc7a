// @ts-check
// The form's further buyers. The boxes of the second one are called buyer_2, demand_2 and so on.
"use strict";

const buyerList = element("more-buyers", HTMLDivElement);

/** @param {string} name */
function splitBuyer(name) {
  const [, field, number] = /^(.*?)(?:_(\d+))?$/.exec(name) ?? [];
  return { field, number: Number(number ?? 1) };
}

/** @param {number} count With the first. */
function setBuyers(count) {
  const template = element("buyer-template", HTMLTemplateElement);
  const wanted = Math.min(count, Number(template.dataset.most)) - 1;
  while (buyerList.children.length < wanted) {
    buyerList.insertAdjacentHTML("beforeend", template.innerHTML.replaceAll("NUMBER", String(buyerList.children.length + 2)));
  }

  [...buyerList.children].slice(wanted).forEach((buyer) => buyer.remove());
  findBoxes();
}

/** @param {URLSearchParams} query */
function buyersIn(query) {
  return Math.max(1, ...[...query.keys()].map((name) => splitBuyer(name).number));
}

/**
 * The values as a saved scenario has them: those of each buyer in a list, if there are several.
 * @param {[string, string | number][]} values
 */
function withBuyers(values) {
  const own = [...element("buyer-template", HTMLTemplateElement).content.querySelectorAll("input[type=text]")].map((box) => box.id.replace("_NUMBER", ""));
  const numbers = [...new Set([1, ...values.map(([name]) => splitBuyer(name).number)])];
  const buyers = numbers.map((number) => ({
    name: `Buyer ${number}`,
    ...Object.fromEntries(values.map(([name, value]) => ({ ...splitBuyer(name), value }))
      .filter((each) => each.number === number && own.includes(each.field)).map(({ field, value }) => [field === "buyer" ? "name" : field, value])),
  }));
  return numbers.length === 1 ? Object.fromEntries(values) : { ...Object.fromEntries(values.filter(([name]) => !own.includes(splitBuyer(name).field))), buyers };
}

element("add-buyer", HTMLButtonElement).addEventListener("click", () => {
  const number = buyerList.children.length + 2;
  setBuyers(number);
  for (const field of ["shipment_cost", "buyer_holding_cost"]) {
    element(`${field}_${number}`, HTMLInputElement).value = element(field, HTMLInputElement).value;
  }

  boxes.forEach(centreSlider);
  element(`demand_${number}`, HTMLInputElement).focus();
  form.dispatchEvent(new Event("input", { bubbles: true }));
});

buyerList.addEventListener("click", ({ target }) => {
  if (target instanceof HTMLButtonElement) {
    const gone = Number(target.dataset.removes);
    const kept = [...formQuery()].map(([name, value]) => ({ ...splitBuyer(name), name, value })).filter(({ number }) => number !== gone);
    fillForm(new URLSearchParams(kept.map(({ field, number, name, value }) => [number > gone ? `${field}_${number - 1}` : name, value])));
    element("add-buyer", HTMLButtonElement).focus();
    form.dispatchEvent(new Event("input", { bubbles: true }));
  }
});
