// @ts-check
// Sorts and filters a list of items. Only some rows are shown at a time, which keeps a long list quick.
"use strict";

/** @param {Element} listing */
function enliven(listing) {
  const body = listing.querySelector("tbody");
  const [search, onlyFlagged] = listing.querySelectorAll("input");
  const [count, more] = [listing.querySelector(".shown"), listing.querySelector(".more")];
  if (!body || !count || !(more instanceof HTMLElement)) {
    return;
  }

  const step = Number(more.dataset.step);
  const collator = new Intl.Collator(undefined, { numeric: true, sensitivity: "base" });
  let rows = [...body.rows].map((row) => ({ row, text: [...row.cells].map((cell) => cell.textContent).join(" ").toLowerCase() }));
  let most = step;

  const show = () => {
    const words = search.value.toLowerCase().split(" ");
    const matches = rows.filter(({ row, text }) => words.every((word) => text.includes(word)) && (!onlyFlagged.checked || row.classList.contains("flagged")));
    const shown = matches.slice(0, most).map(({ row }) => Object.assign(row, { hidden: false }));
    body.replaceChildren(...shown);
    count.textContent = `Showing ${shown.length.toLocaleString("en")} of ${matches.length.toLocaleString("en")}.`;
    more.hidden = matches.length <= most;
  };

  /** @param {HTMLTableCellElement} header */
  const sortBy = (header) => {
    const isNumber = header.classList.contains("number");
    const sign = (header.ariaSort ? header.ariaSort === "ascending" : isNumber) ? -1 : 1;
    const keyed = rows.map((entry) => {
      const text = entry.row.cells[header.cellIndex].textContent ?? "";
      return { entry, text, number: parseFloat(text.replaceAll(",", "")) };
    });

    // Blanks come last either way.
    keyed.sort((a, b) => Number(a.text === "") - Number(b.text === "") || sign * (isNumber ? a.number - b.number : collator.compare(a.text, b.text)) || 0);
    rows = keyed.map(({ entry }) => entry);
    listing.querySelectorAll("th").forEach((each) => each.removeAttribute("aria-sort"));
    header.ariaSort = sign > 0 ? "ascending" : "descending";
    show();
  };

  listing.querySelectorAll("th").forEach((header) => header.addEventListener("click", () => sortBy(header)));
  listing.addEventListener("input", () => {
    most = step;
    show();
  });
  more.addEventListener("click", () => {
    most *= 3;
    show();
  });
}

/** A link to an item opens its section. */
function openLinkedItem() {
  const item = document.getElementById(location.hash.slice(1));
  if (item instanceof HTMLDetailsElement) {
    item.open = true;
    item.scrollIntoView();
  }
}

document.querySelectorAll(".listing").forEach(enliven);
addEventListener("hashchange", openLinkedItem);
openLinkedItem();
