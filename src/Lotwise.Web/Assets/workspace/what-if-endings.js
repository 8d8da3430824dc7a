// @ts-check
// The two ways in which a what-if ends: it is adopted, or dropped. Each asks first.
import { html, nothing } from "../vendor/lit-html.js";
import { askInForm } from "./dialog.js";
import { tell } from "./messages.js";
import { link, send } from "./server.js";
import { changeOrThrow, redraw } from "./shell.js";

/** @typedef {import("./shell.js").Status} Status */
/** @typedef {import("./what-if-figures.js").Compared} Compared */

/**
 * @param {Status} status
 * @param {Compared} plant
 * @param {Compared} whatIf
 */
export function askToAdopt(status, plant, whatIf) {
  const warning = html`<p class="notice">
    The two differ in more than these changes, so the plant's figures may come out otherwise than those shown.
  </p>`;
  void askInForm({
    title: "Adopt this what-if?",
    action: "Adopt",
    content: html`
      <p>
        The changes of <b>${whatIf.name}</b> are made to <b>${plant.name}</b>, in one step that Undo takes back there.
        The what-if is then dropped.
      </p>
      ${whatIf.unfairness ? warning : nothing}
    `,
    submit: () => end("what-if/adopt", status, plant, whatIf),
  });
}

/**
 * @param {Status} status
 * @param {Compared} plant
 * @param {Compared} whatIf
 */
export function askToDrop(status, plant, whatIf) {
  void askInForm({
    title: "Drop this what-if?",
    action: "Drop",
    content: html`<p>
      <b>${whatIf.name}</b> is deleted with its changes, and that cannot be undone. The plant stays as it is.
    </p>`,
    submit: async () => {
      await end("what-if/drop", status, plant, whatIf);
      tell(`Dropped: ${whatIf.name}.`);
    },
  });
}

/**
 * If a what-if is open, the planner is taken back to the plant.
 * @param {string} path
 * @param {Status} status
 * @param {Compared} plant
 * @param {Compared} whatIf
 */
async function end(path, status, plant, { id, identity, revision }) {
  if (status.id === plant.id) {
    await changeOrThrow(path, { id, identity, revision });
    await redraw();
    return;
  }

  await send(path, { id, identity, revision }, { w: plant.id });
  location.replace(link("what-if", { w: plant.id }));
}
