// @ts-check
// Dialogs. The browser keeps the focus within one, closes it on Escape, and gives the focus back.
import { html, nothing, render } from "../vendor/lit-html.js";

/**
 * @typedef {object} Dialog
 * @property {(content: unknown) => void} draw Draws what stands below the title.
 * @property {() => void} close
 * @property {Promise<unknown>} closed
 */

/**
 * @param {string} title
 * @param {{ isWide?: boolean }} [look]
 * @returns {Dialog}
 */
export function openDialog(title, { isWide = false } = {}) {
  const dialog = document.body.appendChild(document.createElement("dialog"));
  dialog.ariaLabel = title;
  dialog.classList.toggle("wide", isWide);
  const closed = new Promise((resolve) => dialog.addEventListener("close", resolve));
  void closed.then(() => dialog.remove());

  let hasOpened = false;

  /** @param {unknown} content */
  function draw(content) {
    render(
      html`<h2>${title}</h2>
        ${content}`,
      dialog,
    );

    // It opens once it has its content, so that its first box gets the focus.
    if (!hasOpened) {
      hasOpened = true;
      dialog.showModal();
    }
  }

  return { draw, close: () => dialog.close(), closed };
}

/**
 * The value of each box of a form that has been submitted, by its name.
 * @param {SubmitEvent} event
 */
export function valuesOfForm({ target }) {
  const entries = [...new FormData(/** @type {HTMLFormElement} */ (target))];
  return Object.fromEntries(entries.map(([name, value]) => [name, String(value)]));
}

/**
 * The place where a form says why it failed. It is always there, so that a screen reader notices a new text.
 * @param {string | null} failure
 */
export function failureNotice(failure) {
  return html`<div role="alert">${failure ? html`<p class="notice bad">${failure}</p>` : nothing}</div>`;
}

/**
 * Shows a form until it has been sent, or is given up. If sending it fails, the form stays and says why.
 * @param {object} form
 * @param {string} form.title
 * @param {unknown} form.content Its text and its boxes.
 * @param {string} form.action What its button says.
 * @param {(values: Record<string, string>) => Promise<unknown>} form.submit Takes the value of each box by its name.
 */
export function askInForm({ title, content, action, submit }) {
  const dialog = openDialog(title);

  /** @param {SubmitEvent} event */
  async function send(event) {
    event.preventDefault();
    const values = valuesOfForm(event);
    draw(null, true);
    try {
      await submit(values);
      dialog.close();
    } catch (error) {
      draw(/** @type {Error} */ (error).message, false);
    }
  }

  /**
   * @param {string | null} failure
   * @param {boolean} isBusy
   */
  function draw(failure, isBusy) {
    dialog.draw(html`
      <form @submit=${send}>
        ${content} ${failureNotice(failure)}
        <div class="buttons">
          <button class="primary" ?disabled=${isBusy}>${action}</button>
          <button type="button" @click=${dialog.close}>Cancel</button>
        </div>
      </form>
    `);
  }

  draw(null, false);
  return dialog.closed;
}
