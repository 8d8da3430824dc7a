// @ts-check
// What all scripts of the app share: finding elements, asking the server, and saving files.
"use strict";

const longestFileName = 60;

/** A browser needs a file's address only until it has begun to save it. */
const fileAddressLifeMs = 60_000;

/**
 * The element with an id, which must be there and of a type.
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
function element(id, type) {
  const found = document.getElementById(id);
  if (found instanceof type) {
    return found;
  }

  throw new Error(`The page has no ${id}.`);
}

/** @param {unknown} error */
function messageOf(error) {
  return /** @type {Error} */ (error).message;
}

/**
 * Sends a request. If the server refuses it or is not there, it throws an error that is worded for the user.
 * @param {string} url
 * @param {BodyInit} body
 * @param {AbortSignal} [signal]
 */
async function post(url, body, signal) {
  const response = await fetch(url, { method: "POST", body, signal }).catch(explainSilence);
  if (!response.ok) {
    const problem = await response.json().catch(() => null);
    throw new Error(problem?.detail ?? `The server answered ${response.status}.`);
  }

  return response;
}

/**
 * @param {Error} error
 * @returns {never}
 */
function explainSilence(error) {
  if (error.name === "AbortError") {
    throw error;
  }

  throw new Error(
    "Lotwise does not answer. If it was stopped, start it again: this page and its link keep your figures.",
  );
}

/**
 * A text's letters and digits, which any file system takes in a name.
 * @param {string} text
 */
function fileName(text) {
  const words = text.replace(/[^\p{L}\p{N}]+/gu, " ");
  return words.trim().slice(0, longestFileName);
}

/**
 * @param {Blob} content
 * @param {string} name
 */
function saveFile(content, name) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(content);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), fileAddressLifeMs);
}

/**
 * Asks the server for a file, and saves it.
 * @param {HTMLButtonElement} button It looks busy meanwhile.
 * @param {string} url
 * @param {Blob} body
 * @param {string} subject What the file is about. It takes the place of "lotwise" in the server's name for the file.
 * @param {(message: string) => void} showFailure
 */
async function download(button, url, body, subject, showFailure) {
  button.ariaBusy = "true";
  try {
    const response = await post(url, body);
    const serversName = response.headers.get("Content-Disposition")?.split("=")[1] ?? "lotwise";
    const name = serversName.replace("lotwise", () => fileName(subject) || "lotwise");
    saveFile(await response.blob(), name);
  } catch (error) {
    showFailure(messageOf(error));
  }

  button.ariaBusy = null;
}
