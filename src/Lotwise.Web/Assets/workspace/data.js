// @ts-check
// The screen Data: a tab for each of the plant's tables.
import { html, nothing, render } from "../vendor/lit-html.js";
import { Grid } from "./data-grid.js";
import { areOlderThan, problemsOfTable, readProblems } from "./data-problems.js";
import { settingsForm } from "./data-settings.js";
import { Sheet } from "./data-sheet.js";
import { aboutActiveCell, printedTable, tools } from "./data-tools.js";
import { View } from "./data-view.js";
import * as format from "./format.js";
import { openImport } from "./import-dialog.js";
import { link, route } from "./server.js";
import { redraw, screenElement, startScreen } from "./shell.js";

/** @typedef {import("./shell.js").Status} Status */
/** @typedef {{ label: string, view: View }} Tab */

const labels = {
  items: "Items",
  forecast: "Forecast",
  firm: "Open orders",
  lines: "Lines",
  holidays: "Holidays",
  settings: "Settings",
  mappings: "Column mappings",
};

/** @type {Tab[]} */
const tabs = Object.entries(labels).map(([table, label]) => ({ label, view: new View(new Sheet(table, followEdit)) }));

const query = new URLSearchParams(location.search);
let current = tabs.find((tab) => tab.view.sheet.table === query.get("table")) ?? tabs[0];
current.view.find = query.get("find") ?? "";

/** It outlives every drawing of the screen, and holds the grid and its editor. */
const frame = Object.assign(document.createElement("div"), { className: "grid-frame no-print" });

/** @type {Grid | null} */
let grid = null;

/** @type {Status | null} */
let status = null;

/** The last revision whose schedules have been asked which items they refuse. */
let scheduledRevision = -1;

let isPrinting = false;
let hadUnanswered = false;

/** @param {Status} latest */
async function refresh(latest) {
  status = latest;
  const { sheet } = current.view;

  // The answer to an edit brings its own rows and problems, and is followed by another look.
  if (sheet.unanswered.size > 0) {
    return;
  }

  if (sheet.revision < latest.revision) {
    await sheet.load();
  }

  update();
  const isNewlyScheduled = latest.planning.outOfDate === 0 && scheduledRevision < latest.revision;
  if (isNewlyScheduled || areOlderThan(latest.revision)) {
    await readProblems();
    scheduledRevision = isNewlyScheduled ? latest.revision : scheduledRevision;
    update();
  }
}

function followEdit() {
  update();
  const hasUnanswered = tabs.some((tab) => tab.view.sheet.unanswered.size > 0);
  if (hadUnanswered && !hasUnanswered) {
    void redraw();
  }

  hadUnanswered = hasUnanswered;
}

function update() {
  const { view, label } = current;
  if (view.sheet.columns.length > 0 && view.sheet.table !== "settings") {
    view.update();
    grid ??= new Grid(frame, view, label, draw);
  }

  draw();
}

/** @param {Tab} tab */
function open(tab) {
  if (tab === current) {
    return;
  }

  grid?.close();
  grid = null;
  current = tab;
  history.replaceState(null, "", link("data", { table: tab.view.sheet.table }));
  update();
  void redraw();
}

function draw() {
  if (status) {
    render(screen(status), screenElement());
    grid?.draw();
  }
}

/** @param {Status} shown */
function screen(shown) {
  return html`
    <div class="screen-head">
      <h1>Data</h1>
      <div class="buttons">
        <button type="button" class="primary" @click=${() => openImport(shown)}>Import a file…</button>
        <a class="button" href=${route("workbook")} download>Export the workbook</a>
      </div>
    </div>
    <div class="table-tabs" role="tablist" aria-label="Tables" @keydown=${moveAmongTabs}>${tabs.map(tabButton)}</div>
    <section class="card table-panel" role="tabpanel" aria-label="Table ${current.label}">${panel(shown)}</section>
  `;
}

/** @param {Status} shown */
function panel(shown) {
  const { view } = current;
  if (view.sheet.columns.length === 0) {
    return html`<p class="note">Loading…</p>`;
  }

  if (!grid) {
    return settingsForm(view.sheet);
  }

  const printed = isPrinting ? printedTable(view) : nothing;
  return html`${tools(grid, shown.start)} ${frame} ${aboutActiveCell(view)} ${printed}`;
}

/** @param {Tab} tab */
function tabButton(tab) {
  const problems = problemsOfTable(tab.view.sheet.table);
  const tone = problems.every((problem) => problem.isWarning) ? "open" : "bad";
  const count = html`<span class="badge ${tone}">${format.number(problems.length)}</span>`;
  const hasProblems = problems.length > 0;
  return html`
    <button
      type="button"
      role="tab"
      aria-selected=${tab === current}
      aria-label=${hasProblems ? `${tab.label}, ${format.count(problems.length, "problem")}` : nothing}
      tabindex=${tab === current ? 0 : -1}
      @click=${() => open(tab)}
    >
      ${tab.label} ${hasProblems ? count : nothing}
    </button>
  `;
}

/** @param {KeyboardEvent} event */
function moveAmongTabs(event) {
  const place = tabs.indexOf(current);
  const target = { ArrowLeft: place - 1, ArrowRight: (place + 1) % tabs.length, Home: 0, End: -1 }[event.key];
  if (target !== undefined) {
    event.preventDefault();
    open(tabs.at(target) ?? current);
    /** @type {HTMLElement} */ (document.querySelector(".table-tabs [aria-selected=true]")).focus();
  }
}

for (const type of ["beforeprint", "afterprint"]) {
  addEventListener(type, () => {
    isPrinting = type === "beforeprint";
    draw();
  });
}

addEventListener("beforeunload", (event) => {
  if (tabs.some((tab) => tab.view.sheet.heldBack > 0)) {
    event.preventDefault();
  }
});

startScreen(refresh);
