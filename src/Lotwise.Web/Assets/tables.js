// @ts-check
// Sorts and filters a list of items. Only some rows are shown at a time, which keeps a long list quick.
"use strict";

/** "Show more" multiplies the rows on show by this. */
const moreRowsFactor = 3;

/** It puts "part 9" before "part 10". */
const nameCollator = new Intl.Collator(undefined, { numeric: true, sensitivity: "base" });

/** @typedef {{ row: HTMLTableRowElement, searchText: string }} ListedRow */
/** @typedef {{ listed: ListedRow, text: string, number: number }} SortKey */

/** The table of Overview.razor, with the controls around it. */
class Listing {
  /** @param {Element} section */
  constructor(section) {
    const [search, onlyFlagged] = section.querySelectorAll("input");
    this.search = search;
    this.onlyFlagged = onlyFlagged;
    this.headers = [...section.querySelectorAll("th")];
    this.body = /** @type {HTMLTableSectionElement} */ (section.querySelector("tbody"));
    this.countLabel = /** @type {HTMLElement} */ (section.querySelector(".shown"));
    this.moreButton = /** @type {HTMLElement} */ (section.querySelector(".more"));
    this.firstRowCount = Number(this.moreButton.dataset.step);
    this.mostShown = this.firstRowCount;

    /** All rows in their present order, those that are not in the page included. */
    this.rows = [...this.body.rows].map(listedRow);
  }

  filter() {
    this.mostShown = this.firstRowCount;
    this.show();
  }

  showMore() {
    this.mostShown *= moreRowsFactor;
    this.show();
  }

  /**
   * The first click puts the largest number or the first name at the top. A further click turns the order round.
   * @param {HTMLTableCellElement} header
   */
  sortBy(header) {
    const isNumber = header.classList.contains("number");
    const isDescending = header.ariaSort ? header.ariaSort === "ascending" : isNumber;
    const keys = this.rows.map((listed) => sortKey(listed, header.cellIndex));
    keys.sort((first, second) => compareKeys(first, second, isNumber, isDescending));
    this.rows = keys.map((key) => key.listed);

    for (const other of this.headers) {
      other.removeAttribute("aria-sort");
    }

    header.ariaSort = isDescending ? "descending" : "ascending";
    this.show();
  }

  matchingRows() {
    const words = this.search.value.toLowerCase().split(" ");
    const found = this.rows.filter(({ searchText }) => words.every((word) => searchText.includes(word)));
    const rows = found.map(({ row }) => row);
    return this.onlyFlagged.checked ? rows.filter((row) => row.classList.contains("flagged")) : rows;
  }

  show() {
    const matches = this.matchingRows();
    const shown = matches.slice(0, this.mostShown);
    for (const row of shown) {
      row.hidden = false;
    }

    this.body.replaceChildren(...shown);
    const shownCount = shown.length.toLocaleString("en");
    this.countLabel.textContent = `Showing ${shownCount} of ${matches.length.toLocaleString("en")}.`;
    this.moreButton.hidden = matches.length <= this.mostShown;
  }
}

/**
 * @param {HTMLTableRowElement} row
 * @returns {ListedRow}
 */
function listedRow(row) {
  const texts = [...row.cells].map((cell) => cell.textContent);
  return { row, searchText: texts.join(" ").toLowerCase() };
}

/**
 * @param {ListedRow} listed
 * @param {number} column
 * @returns {SortKey}
 */
function sortKey(listed, column) {
  const text = listed.row.cells[column].textContent ?? "";
  return { listed, text, number: parseFloat(text.replaceAll(",", "")) };
}

/**
 * Blanks come last in either direction.
 * @param {SortKey} first
 * @param {SortKey} second
 * @param {boolean} isNumber
 * @param {boolean} isDescending
 */
function compareKeys(first, second, isNumber, isDescending) {
  if (first.text === "" || second.text === "") {
    return Number(first.text === "") - Number(second.text === "");
  }

  const ascending = isNumber ? first.number - second.number : nameCollator.compare(first.text, second.text);
  return isDescending ? -ascending : ascending;
}

/**
 * Makes the lists of items within a part of the page sortable and searchable.
 * @param {ParentNode} root
 */
function activateListings(root) {
  for (const section of root.querySelectorAll(".listing")) {
    const listing = new Listing(section);
    section.addEventListener("input", () => listing.filter());
    listing.moreButton.addEventListener("click", () => listing.showMore());
    for (const header of listing.headers) {
      header.addEventListener("click", () => listing.sortBy(header));
    }
  }
}

/** A link to an item opens its section. */
function openLinkedItem() {
  const item = document.getElementById(location.hash.slice(1));
  if (item instanceof HTMLDetailsElement) {
    item.open = true;
    item.scrollIntoView();
  }
}

activateListings(document);
addEventListener("hashchange", openLinkedItem);
openLinkedItem();
