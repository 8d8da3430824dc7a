// @ts-check
// Asks the server for the view of the form as it changes, and shows the newest answer.
"use strict";

/**
 * @typedef {object} View
 * @property {string | null} html Null if the form has a problem.
 * @property {string | null} headline
 * @property {string | null} message
 * @property {number | null} nextPass
 * @property {Record<string, string>} errors
 * @property {Record<string, string>} units
 */

const results = element("results", HTMLDivElement);
let [asked, shown] = [0, 0];
let pending = new AbortController();

/**
 * Sends a request, and throws what the server, or its absence, has to say.
 * @param {string} url
 * @param {BodyInit} body
 * @param {AbortSignal} [signal]
 */
async function post(url, body, signal) {
  const response = await fetch(url, { method: "POST", body, signal }).catch((/** @type {Error} */ error) => {
    throw error.name === "AbortError" ? error : new Error("Lotwise does not answer. If it was stopped, start it again: this page and its link keep your figures.");
  });
  if (!response.ok) {
    throw new Error((await response.json().catch(() => null))?.detail ?? `The server answered ${response.status}.`);
  }

  return response;
}

/** @param {string} text */
function fileName(text) {
  return text.replace(/[^\p{L}\p{N}]+/gu, " ").trim().slice(0, 60);
}

/**
 * @param {Blob} content
 * @param {string} name
 */
function saveFile(content, name) {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(content), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/**
 * @param {HTMLButtonElement} button
 * @param {string} url
 * @param {Blob} body
 * @param {string} name What it is about.
 * @param {(message: string) => void} complain
 */
async function download(button, url, body, name, complain) {
  button.ariaBusy = "true";
  try {
    const response = await post(url, body);
    saveFile(await response.blob(), (response.headers.get("Content-Disposition")?.split("=")[1] ?? "lotwise").replace("lotwise", () => fileName(name) || "lotwise"));
  } catch (error) {
    complain(/** @type {Error} */ (error).message);
  }

  button.ariaBusy = null;
}

/** @param {string | null} message */
function showProblem(message) {
  element("problem", HTMLElement).textContent = message;
  element("alert", HTMLElement).hidden = !message;
}

/** @param {boolean} isStale */
function markStale(isStale) {
  if (isStale && results.dataset.shows !== currentView()) {
    replaceResults("");
    delete results.dataset.shows;
  }

  results.classList.toggle("stale", isStale);
  element("stale", HTMLElement).hidden = !isStale || !results.dataset.shows;
}

/**
 * Charts that are there already are kept and updated, which is quicker than making them anew.
 * @param {string} html
 */
function replaceResults(html) {
  const focused = results.contains(document.activeElement) ? document.activeElement?.id : null;
  const old = new Map(plotsIn(results).map((plot) => [plot.closest("figure")?.dataset.name, plot]));
  results.innerHTML = html;
  for (const plot of plotsIn(results)) {
    const name = plot.closest("figure")?.dataset.name;
    const kept = old.get(name);
    if (kept && old.delete(name)) {
      Object.assign(kept, { ariaLabel: plot.ariaLabel });
      kept.dataset.height = plot.dataset.height;
      plot.replaceWith(kept);
    }
  }

  for (const plot of old.values()) {
    plotSizes.unobserve(plot);
    Plotly.purge(plot);
  }

  document.getElementById(focused ?? "")?.focus({ preventScroll: true });
  drawInTurn(results);
}

/** @param {View} view */
function showView(view) {
  markFields(view.errors, view.units);
  showProblem(view.message);
  element("headline", HTMLElement).textContent = view.headline ?? (view.html === null ? "No plan: check the input" : "See the results");
  if (view.html !== null) {
    replaceResults(view.html);
    results.dataset.shows = currentView();
  }

  markStale(view.html === null);
}

/**
 * A plan's first pass is quick and may finish, so that a slider over a slow line still shows something. All else is dropped once it is out of date.
 * @param {number} [pass]
 */
async function refresh(pass = 0) {
  const [number, view, query] = [++asked, currentView(), formQuery()];
  pending.abort();
  pending = new AbortController();
  document.body.dataset.view = view;
  if (view === "items") {
    return;
  }

  query.set("pass", String(pass));
  const slow = setTimeout(() => (results.ariaBusy = pass === 0 && number === asked ? "true" : results.ariaBusy), 300);
  const { signal } = pending;
  const quick = new AbortController();
  signal.addEventListener("abort", () => setTimeout(() => quick.abort(), view === "plan" && pass === 0 ? 300 : 0));
  try {
    /** @type {View} */
    const answer = await (await post("app/view", query, quick.signal)).json();
    if (number > shown && view === currentView()) {
      [shown, results.ariaBusy] = [number, null];
      showView(answer);
      if (number === asked && answer.nextPass !== null) {
        void refresh(answer.nextPass);
      }
    }
  } catch (error) {
    if (number === asked) {
      showProblem(/** @type {Error} */ (error).message);
      markStale(pass === 0);
    }
  }

  clearTimeout(slow);
  if (number === asked) {
    results.ariaBusy = null;
  }
}

let linkTimer = 0;

/** Some browsers refuse more than a few changes of address a second, so the last one is repeated. */
function keepLink() {
  clearTimeout(linkTimer);
  try {
    history.replaceState(null, "", `?${formQuery()}`);
  } catch {
    linkTimer = setTimeout(keepLink, 1000);
  }
}

/**
 * Opens another scenario. The pin, the calendar and the sweep stay as they are.
 * @param {string} link
 */
function openLink(link) {
  const query = new URLSearchParams([...new URLSearchParams(link), ...queryOf(boxes.filter((box) => !fieldBoxes.includes(box)))]);
  keepLink();
  history.pushState(null, "", `?${query}`);
  fillForm(query);
  delete results.dataset.shows;
  scrollTo(0, 0);
  void refresh();
}

document.addEventListener("input", ({ target }) => {
  if (target instanceof Element && (form.contains(target) || target.matches("[form=scenario]"))) {
    keepLink();
    void refresh();
  }
});

addEventListener("popstate", () => {
  // A jump within the page changes nothing.
  if (location.search !== "" && location.search !== `?${formQuery()}`) {
    fillForm(new URLSearchParams(location.search));
    void refresh();
  }
});

results.addEventListener("click", ({ target }) => {
  const pin = boxes.find((box) => box.name === "pin");
  if (target instanceof HTMLButtonElement && target.dataset.download) {
    void download(target, target.dataset.download, new Blob([scenarioJson()], { type: "application/json" }), element("item", HTMLInputElement).value, showProblem);
  } else if (target instanceof HTMLButtonElement && target.id === "pin" && pin) {
    pin.value = pin.value ? "" : String(queryOf(fieldBoxes));
    keepLink();
    void refresh();
  }
});

element("new", HTMLButtonElement).addEventListener("click", () => {
  boxes.forEach((box) => box.name === "pin" && (box.value = ""));
  openLink("?demand=");
  element("demand", HTMLInputElement).focus();
});

element("save", HTMLButtonElement).addEventListener("click", () =>
  saveFile(new Blob([scenarioJson()], { type: "application/json" }), `${fileName(element("item", HTMLInputElement).value) || "scenario"}.json`));

element("share", HTMLButtonElement).addEventListener("click", async function () {
  keepLink();
  const label = "Copy link";
  this.textContent = await (navigator.clipboard?.writeText(location.href).then(() => "Copied", () => null)) ?? "Copy the address bar";
  setTimeout(() => (this.textContent = label), 2000);
});

const opened = new URLSearchParams(location.search);
if (buyersIn(opened) > 1) {
  fillForm(opened);
}

if (currentView() !== "plan" || buyersIn(opened) > 1) {
  void refresh();
} else if (results.dataset.nextPass) {
  void refresh(Number(results.dataset.nextPass));
}
