// @ts-check
// The short messages at the foot of every screen. A screen reader reads them out.
import { html, nothing, render } from "../vendor/lit-html.js";

/** @typedef {{ label: string, run: () => void }} Action */
/** @typedef {{ text: string, action?: Action }} Message */

const newsLifeMs = 8000;

const area = document.body.appendChild(document.createElement("aside"));
area.className = "messages";
area.ariaLabel = "Messages";

/** @type {Message | null} */
let news = null;

/** @type {Message | null} */
let failure = null;
let newsTimer = 0;

/**
 * Says for a few seconds what has been done.
 * @param {string} text
 * @param {Action} [action]
 */
export function tell(text, action) {
  news = { text, action };
  failure = null;
  clearTimeout(newsTimer);
  newsTimer = setTimeout(dismissNews, newsLifeMs);
  draw();
}

/**
 * Says what went wrong, until the planner closes it.
 * @param {unknown} error
 */
export function tellFailure(error) {
  failure = { text: error instanceof Error ? error.message : String(error) };
  dismissNews();
}

function dismissNews() {
  news = null;
  draw();
}

function dismissFailure() {
  failure = null;
  draw();
}

function draw() {
  render(
    html`
      <div role="status">${news ? box(news, "", dismissNews) : nothing}</div>
      <div role="alert">${failure ? box(failure, "bad", dismissFailure) : nothing}</div>
    `,
    area,
  );
}

/**
 * @param {Message} message
 * @param {string} tone
 * @param {() => void} dismiss
 */
function box({ text, action }, tone, dismiss) {
  return html`
    <div class="message ${tone}">
      <span>${text}</span>
      ${action ? html`<button type="button" @click=${action.run}>${action.label}</button>` : nothing}
      <button type="button" class="quiet" aria-label="Close the message" @click=${dismiss}>✕</button>
    </div>
  `;
}

draw();
