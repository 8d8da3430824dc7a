// @ts-check
// Removes items or buyers. The server refuses to remove their open orders too, until the planner has agreed to each.
import { html } from "../vendor/lit-html.js";
import { askInForm } from "./dialog.js";
import { ServerError } from "./server.js";

/**
 * Sends a removal, and asks about any orders that would go along. It asks again if more have come meanwhile.
 * @param {(ordersAlong: number[]) => Promise<unknown>} remove Takes the rows of the orders that may go along.
 * @param {number[]} agreedOrders
 * @returns {Promise<void>}
 */
export async function removeAfterAsking(remove, agreedOrders = []) {
  try {
    await remove(agreedOrders);
  } catch (error) {
    if (!(error instanceof ServerError) || error.diagnostics[0]?.code !== "removes-open-orders") {
      throw error;
    }

    const rows = /** @type {string[]} */ (error.diagnostics[0].values.rows);
    if (await isAgreed(error.message)) {
      await removeAfterAsking(remove, rows.map(Number));
    }
  }
}

/** @param {string} question */
async function isAgreed(question) {
  let hasAgreed = false;
  await askInForm({
    title: "Remove open orders too?",
    content: html`<p>${question}</p>`,
    action: "Remove them too",
    submit: async () => {
      hasAgreed = true;
    },
  });
  return hasAgreed;
}
