// @ts-check
// The screen Lines: the load of all lines or, if the address names a line or an item, that line's Gantt chart.
import { html, render } from "../vendor/lit-html.js";
import { showLoads } from "./line-loads.js";
import { LineScreen } from "./line-screen.js";
import { read, ServerError } from "./server.js";
import { screenElement, startScreen } from "./shell.js";
import { welcome } from "./welcome.js";

const notFound = 404;

const query = new URLSearchParams(location.search);
const target = { line: query.get("line"), item: query.get("item"), day: query.get("day") };

/** @type {LineScreen | null} */
let screen = null;

/** @param {import("./shell.js").Status} status */
async function refresh(status) {
  if (status.isEmpty) {
    render(welcome(status), screenElement());
  } else if (target.line === null && target.item === null) {
    await showLoads();
  } else {
    await showLine(status).catch(showLoadsIfGone);
  }
}

/** @param {import("./shell.js").Status} status */
async function showLine(status) {
  /** @type {import("./line.js").Line} */
  const line = await read("line", { line: target.line, item: target.item });
  screen ??= new LineScreen(status, line, target);
  screen.show(status, line);
}

/** @param {unknown} error */
async function showLoadsIfGone(error) {
  if (!(error instanceof ServerError && error.status === notFound)) {
    throw error;
  }

  await showLoads(html`<p class="notice">${error.message}</p>`);
}

startScreen(refresh);
