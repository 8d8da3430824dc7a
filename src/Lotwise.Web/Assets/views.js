// @ts-check
// Asks the server for the view of the form as it changes, and shows the newest answer. The calculator and the
// workspace's screen Item both use it.
"use strict";

/**
 * @typedef {object} View
 * @property {string | null} html Null if the form has a problem.
 * @property {string | null} headline
 * @property {string | null} message
 * @property {number | null} nextPass The pass that may prove what this one could not.
 * @property {Record<string, string>} errors
 * @property {Record<string, string>} units
 */

/** An answer that takes longer than this dims the results. */
const busyAfterMs = 300;

/** How long a plan's first pass may go on after it is out of date. */
const firstPassGraceMs = 300;

const results = element("results", HTMLDivElement);
const pinBox = /** @type {HTMLInputElement} */ (form.querySelector("[name=pin]"));

/** What differs between the pages that show the views. Each page's own script fills it in. */
const viewHost = {
  /** @type {(query: URLSearchParams, signal: AbortSignal) => Promise<Response>} */
  ask: (query, signal) => post("app/view", query, signal),
  updateAddress: () => {},

  /** @type {(unit: string) => string} Words the small print beside a box. */
  wordUnit: (unit) => unit,
};

// Requests are numbered, so that a late answer cannot replace a newer one.
let lastAsked = 0;
let lastShown = 0;
let cancelLastRequest = () => {};

/** @param {string | null} message */
function showProblem(message) {
  element("problem", HTMLElement).textContent = message;
  element("alert", HTMLElement).hidden = !message;
}

/**
 * Stale results stay on show in grey, unless they belong to another view.
 * @param {boolean} isStale
 */
function markStale(isStale) {
  if (isStale && results.dataset.shows !== currentView()) {
    replaceResults("");
    delete results.dataset.shows;
  }

  results.classList.toggle("stale", isStale);
  element("stale", HTMLElement).hidden = !isStale || !results.dataset.shows;
}

/** @param {HTMLElement} plot */
function figureName(plot) {
  return plot.closest("figure")?.dataset.name;
}

/**
 * Charts that are there already are kept and updated, which is quicker than making them anew.
 * @param {string} html
 */
function replaceResults(html) {
  const focused = results.contains(document.activeElement) ? document.activeElement : null;
  const oldPlots = new Map(plotsIn(results).map((plot) => [figureName(plot), plot]));
  results.innerHTML = html;
  for (const plot of plotsIn(results)) {
    const kept = oldPlots.get(figureName(plot));
    if (kept) {
      oldPlots.delete(figureName(plot));
      kept.ariaLabel = plot.ariaLabel;
      kept.dataset.height = plot.dataset.height;
      plot.replaceWith(kept);
    }
  }

  for (const unused of oldPlots.values()) {
    plotSizes.unobserve(unused);
    Plotly.purge(unused);
  }

  document.getElementById(focused?.id ?? "")?.focus({ preventScroll: true });
  drawInTurn(results);
}

/** @param {View} view */
function showView(view) {
  const units = Object.entries(view.units).map(([box, unit]) => [box, viewHost.wordUnit(unit)]);
  markFields(view.errors, Object.fromEntries(units));
  showProblem(view.message);
  const plainHeadline = view.html === null && view.message !== null ? "No plan: check the input" : "See the results";
  element("headline", HTMLElement).textContent = view.headline ?? plainHeadline;
  if (view.html !== null) {
    replaceResults(view.html);
    results.dataset.shows = currentView();
  }

  markStale(view.html === null);
}

/**
 * Asks for the current view. A request is dropped once it is out of date. Only a plan's first pass, which is quick,
 * may still finish, so that a slider over a slow line shows something.
 * @param {number} pass
 * @returns {Promise<View>}
 */
async function fetchView(pass) {
  const request = new AbortController();
  const graceMs = currentView() === "plan" && pass === 0 ? firstPassGraceMs : 0;
  cancelLastRequest = () => setTimeout(() => request.abort(), graceMs);

  const query = formQuery();
  query.set("pass", String(pass));
  const response = await viewHost.ask(query, request.signal);
  return response.json();
}

/** @param {number} [pass] */
async function refresh(pass = 0) {
  lastAsked += 1;
  const number = lastAsked;
  const isNewest = () => number === lastAsked;
  const view = currentView();
  cancelLastRequest();
  document.body.dataset.view = view;
  if (view === "items") {
    return;
  }

  const busyTimer = setTimeout(() => {
    if (pass === 0 && isNewest()) {
      results.ariaBusy = "true";
    }
  }, busyAfterMs);

  try {
    const answer = await fetchView(pass);
    if (number > lastShown && view === currentView()) {
      lastShown = number;
      results.ariaBusy = null;
      showView(answer);
      if (isNewest() && answer.nextPass !== null) {
        void refresh(answer.nextPass);
      }
    }
  } catch (error) {
    if (isNewest()) {
      showProblem(messageOf(error));
      markStale(pass === 0);
    }
  }

  clearTimeout(busyTimer);
  if (isNewest()) {
    results.ariaBusy = null;
  }
}

function followForm() {
  viewHost.updateAddress();
  void refresh();
}

document.addEventListener("input", ({ target }) => {
  if (target instanceof Element && (form.contains(target) || target.matches("[form=scenario]"))) {
    followForm();
  }
});

results.addEventListener("click", ({ target }) => {
  if (target instanceof HTMLButtonElement && target.id === "pin") {
    pinBox.value = pinBox.value ? "" : String(queryOf(fieldBoxes));
    followForm();
  }
});
