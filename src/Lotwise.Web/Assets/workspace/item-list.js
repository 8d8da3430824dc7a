// @ts-check
// Finding an item: the list of all, and the search box above an open one.
import { html, nothing } from "../vendor/lit-html.js";
import { itemLink } from "./events.js";
import * as format from "./format.js";
import { tellFailure } from "./messages.js";
import { read } from "./server.js";
import { redraw } from "./shell.js";

/**
 * ListedItem.cs describes it.
 * @typedef {object} ListedItem
 * @property {string} item
 * @property {string | null} description
 * @property {string | null} line
 * @property {number | null} stock
 * @property {number | null} cover
 * @property {number} problems
 * @property {boolean} isRefused
 */

/** @typedef {import("./events.js").Excerpt<ListedItem>} Found */

const firstRows = 100;
const mostSuggestions = 8;

/** What the planner wants listed. */
const listing = { find: "", only: "", most: firstRows };

/**
 * What the search box above an item has found, or null while it is empty.
 * @type {Found | null}
 */
let suggestions = null;

/**
 * @param {import("./shell.js").Status} status
 * @param {unknown} [notice]
 */
export async function itemList(status, notice = nothing) {
  /** @type {Found} */
  const found = await read("item/list", listing);
  const hidden = found.count - found.first.length;
  const more = html`<button type="button" @click=${showMore}>Show more (${format.number(hidden)})</button>`;
  return html`
    <div class="screen-head">
      <h1>Items</h1>
      <div class="buttons" role="search">
        <input type="search" aria-label="Find an item" placeholder="Code, description or line" @input=${findInList} />
        <label><input type="checkbox" @change=${filterList} /> Only with problems</label>
      </div>
    </div>
    ${notice}
    <section class="card" aria-label="Items">
      <p class="note" role="status">
        ${format.count(found.count, "item")}. The stock is that at the buyers on ${format.day(status.start)}. Its cover
        lasts until the first buyer would run out without a delivery.
      </p>
      <div class="scroll" tabindex="0">
        <table class="item-list">
          <thead>
            <tr>
              <th scope="col">Item</th>
              <th scope="col">Line</th>
              <th scope="col" class="number">Stock</th>
              <th scope="col" class="number">Days of cover</th>
              <th scope="col">Problems</th>
            </tr>
          </thead>
          <tbody>
            ${found.first.map(row)}
          </tbody>
        </table>
      </div>
      ${hidden > 0 ? more : nothing}
    </section>
  `;
}

/** @param {ListedItem} item */
function row(item) {
  return html`
    <tr>
      <td>${itemLink(item)}</td>
      <td class="name">${item.line}</td>
      <td class="number">${item.stock === null ? "" : format.rounded(item.stock)}</td>
      <td class="number">${cover(item)}</td>
      <td>${problems(item)}</td>
    </tr>
  `;
}

/** @param {ListedItem} item */
function cover({ stock, cover }) {
  if (stock === null) {
    return "";
  }

  return cover === null ? "all the plan" : format.number(Math.floor(cover));
}

/** @param {ListedItem} item */
function problems(item) {
  if (item.isRefused) {
    return html`<span class="badge bad">No schedule</span>`;
  }

  return item.problems > 0 ? html`<span class="badge open">${format.count(item.problems, "problem")}</span>` : nothing;
}

/** @param {Event} event */
function findInList({ target }) {
  listing.find = /** @type {HTMLInputElement} */ (target).value;
  listing.most = firstRows;
  void redraw();
}

/** @param {Event} event */
function filterList({ target }) {
  listing.only = /** @type {HTMLInputElement} */ (target).checked ? "problems" : "";
  void redraw();
}

function showMore() {
  listing.most *= moreRowsFactor;
  void redraw();
}

/**
 * A search box with the first items that it finds. Enter opens the very first.
 * @param {(name: string) => string} linkTo
 */
export function finder(linkTo) {
  /** @param {SubmitEvent} event */
  async function openFirst(event) {
    event.preventDefault();
    const box = /** @type {HTMLFormElement} */ (event.target).querySelector("input");
    const first = box && (await suggest(box))?.first[0];
    if (first) {
      location.assign(linkTo(first.item));
    }
  }

  /** @param {Event} event */
  const findAsTyped = ({ target }) => suggest(/** @type {HTMLInputElement} */ (target));

  /** @param {ListedItem} found */
  const entry = ({ item, description }) =>
    html`<li>
      <a class="item-link" href=${linkTo(item)}><b>${item}</b> ${description}</a>
    </li>`;

  return html`
    <form class="finder" role="search" @submit=${openFirst}>
      <input type="search" aria-label="Find an item" placeholder="Find an item" @input=${findAsTyped} />
      <ul aria-label="Items found" ?hidden=${suggestions === null} @mousedown=${keepFocus}>
        ${suggestions?.first.map(entry)}
        <li class="note">${format.count(suggestions?.count ?? 0, "item")} found</li>
      </ul>
    </form>
  `;
}

/**
 * The list shows only while the focus is within the search, and some browsers give a clicked link none.
 * @param {MouseEvent} event
 */
function keepFocus(event) {
  event.preventDefault();
}

/** @param {HTMLInputElement} box */
async function suggest(box) {
  const find = box.value.trim();

  /** @type {Found | null} */
  const found = find === "" ? null : await read("item/list", { find, most: mostSuggestions }).catch(tellFailure);
  if (box.value.trim() === find) {
    suggestions = found ?? null;
    void redraw();
  }

  return found;
}
