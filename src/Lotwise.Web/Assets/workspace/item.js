// @ts-check
// The screen Item. Its form and its further tabs are the calculator's, whose scripts have run before this one and
// share their names with it: form.js, sliders.js, buyers.js, views.js and charts.js.
import { html, render } from "../vendor/lit-html.js";
import * as format from "./format.js";
import { drawCharts } from "./item-plots.js";
import { followCycle } from "./item-cycle.js";
import { editCount, showCells, startForm } from "./item-form.js";
import { finder, itemList } from "./item-list.js";
import { eventListing, stocksTab } from "./item-stocks.js";
import { link, read, route, ServerError } from "./server.js";
import { startScreen } from "./shell.js";
import { welcome } from "./welcome.js";

/** @typedef {{ name: string, row: number | null }} ItemKey */

/**
 * ItemView.cs describes it.
 * @typedef {object} Item
 * @property {ItemKey} key
 * @property {string | null} description
 * @property {string} line
 * @property {string | null} lineName
 * @property {string} fingerprint
 * @property {string | null} previous
 * @property {string | null} next
 * @property {Record<string, string>[]} buyers
 * @property {string | null} start
 * @property {boolean} isUpToDate
 * @property {format.Sentence | null} refusal
 * @property {format.Sentence[]} notes
 * @property {import("./item-charts.js").Stock[]} stocks
 * @property {import("./item-charts.js").Forecast[]} forecasts
 * @property {import("./problems.js").Problem[]} problems
 * @property {import("./events.js").Excerpt<import("./events.js").PlanEvent>} events
 */

const firstTab = "stocks";
const notFound = 404;

const head = element("item-head", HTMLDivElement);
const body = element("item-body", HTMLDivElement);
const stocksPane = element("item-stocks", HTMLDivElement);
const address = new URLSearchParams(location.search);

/** @type {ItemKey} */
const key = { name: address.get("name") ?? "", row: null };

/** @type {{ status: import("./shell.js").Status, item: Item } | null} */
let shown = null;

/** The tab that the address names. */
let addressedTab = "";

/** @param {import("./shell.js").Status} status */
async function refreshScreen(status) {
  if (status.isEmpty || key.name === "") {
    showOnly(status.isEmpty ? welcome(status) : await itemList(status));
    return;
  }

  const editsBefore = editCount();
  const item = await readItem();
  if (!item) {
    const notice = html`<p class="notice" role="alert">The plant has no item <b>${key.name}</b>.</p>`;
    showOnly(await itemList(status, notice));
    return;
  }

  const mayHaveNewCycle = item.fingerprint !== shown?.item.fingerprint;
  Object.assign(key, item.key);
  shown = { status, item };
  body.hidden = false;
  const hasNewCells = editsBefore === editCount() && showCells(item);
  drawItem();
  followCycle(item, drawItem);
  if (hasNewCells || mayHaveNewCycle) {
    void refresh();
  }
}

/** @returns {Promise<Item | null>} */
async function readItem() {
  try {
    return await read("item", { ...key, events: eventListing.most });
  } catch (error) {
    if (error instanceof ServerError && error.status === notFound) {
      return null;
    }

    throw error;
  }
}

/** @param {unknown} content What takes the place of an item. */
function showOnly(content) {
  shown = null;
  body.hidden = true;
  render(content, head);
}

function drawItem() {
  if (!shown) {
    return;
  }

  const { status, item } = shown;
  addressedTab = currentView();
  document.body.dataset.view = addressedTab;
  document.title = `${item.key.name} · Item · Lotwise`;
  const here = linkTo(item.key.name);
  if (new URL(here, location.href).search !== location.search) {
    history.replaceState(null, "", here);
  }

  render(heading(item), head);
  if (addressedTab === firstTab) {
    render(stocksTab(status, item), stocksPane);
    drawCharts();
  }
}

/**
 * The address of an item, on the tab that is open.
 * @param {string} name
 */
function linkTo(name) {
  return link("item", { name, view: currentView() === firstTab ? null : currentView() });
}

/** @param {Item} item */
function heading(item) {
  const { name } = item.key;
  return html`
    <div class="screen-head">
      <div>
        <h1>${name} <span class="description">${item.description}</span></h1>
        <p class="item-links no-print">
          <a href=${link("lines", { line: item.line, item: name })}>
            ${item.lineName === null ? "Its line" : `Line ${item.lineName}`}</a
          >
          <a href=${link("data", { table: "items", find: name })}>Its data</a>
          <a href=${link("item")}>All items</a>
        </p>
      </div>
      <div class="buttons">${finder(linkTo)} ${step("Previous", item.previous)} ${step("Next", item.next)}</div>
    </div>
  `;
}

/**
 * @param {string} label
 * @param {string | null} name
 */
function step(label, name) {
  if (name === null) {
    return html`<button type="button" disabled>${label}</button>`;
  }

  return html`<a class="button" href=${linkTo(name)} title=${name}>${label}</a>`;
}

/**
 * What the server needs for a tab, or for its file.
 * @param {URLSearchParams} query
 */
function question(query) {
  return JSON.stringify({ item: key, form: String(query), habits: format.typingHabits });
}

results.addEventListener("click", ({ target }) => {
  if (target instanceof HTMLButtonElement && target.dataset.download) {
    const url = `${route("item/file")}&${target.dataset.download}`;
    void download(target, url, new Blob([question(formQuery())]), key.name, showProblem);
  }
});

viewHost.ask = (query, signal) => post(route("item/tab"), question(query), signal);
viewHost.updateAddress = () => {
  if (currentView() !== addressedTab) {
    drawItem();
  }
};

// How a box's text was understood, such as "= 1,500 units", must not be misread in its turn.
viewHost.wordUnit = (unit) =>
  unit.replace(/(?<=^= )[\d,.]+(?= )/, (amount) => format.number(Number(amount.replaceAll(",", ""))));

selectTab(tabs.find((tab) => tab.value === address.get("view"))?.value ?? firstTab);
element("number-style", HTMLElement).hidden = format.number(1234.5) === "1,234.5";
startForm(key);
startScreen(refreshScreen);
