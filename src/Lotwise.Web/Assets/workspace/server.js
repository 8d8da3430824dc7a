// @ts-check
// Talks to the server. A change waits in the browser's storage until the server has saved or refused it, so neither a
// lost connection nor a closed tab loses it.

/**
 * A change that the server has not answered yet.
 * @typedef {object} Unsent
 * @property {string} id The server makes the change only once, however often it gets this id.
 * @property {string} url
 * @property {string} body
 */

/**
 * @typedef {object} Waiting
 * @property {Unsent} request
 * @property {(answer: any) => void} resolve
 * @property {(error: unknown) => void} reject
 */

/** @typedef {Record<string, string | number | null | undefined>} Query */

const storagePrefix = "lotwise-unsent ";

/** Too many requests, a proxy without its server, and a full disk. Each may be over in a moment. */
const passingStatuses = [429, 502, 503, 504, 507];

/** @type {Waiting[]} */
const queue = [];

let isSending = false;
let workspaceId = new URLSearchParams(location.search).get("w");
let workspaceIdentity = /** @type {string | null} */ (null);

/** Fires "change" whenever the number of unsent changes or the state of the connection does. */
export const connection = Object.assign(new EventTarget(), {
  /** Why the server cannot be reached or cannot save, or null. */
  trouble: /** @type {string | null} */ (null),
  unsent: () => queue.length,

  /** How many changes the server has answered. */
  answered: 0,
});

/** The server did not do what it was asked to. The message is worded for the planner. */
export class ServerError extends Error {
  /**
   * @param {string} message
   * @param {number} status The HTTP status, or 0 if there was no answer.
   * @param {{ code: string, values: Record<string, unknown> }[]} diagnostics
   */
  constructor(message, status, diagnostics = []) {
    super(message);
    this.status = status;
    this.diagnostics = diagnostics;
    this.mayPass = status === 0 || passingStatuses.includes(status);
  }
}

/**
 * From now on, all addresses name this workspace.
 * @param {{ id: string, identity: string }} workspace
 */
export function useWorkspace({ id, identity }) {
  workspaceId = id;
  workspaceIdentity = identity;
}

/**
 * The address of a screen. Its query may name another workspace under "w".
 * @param {string} path
 * @param {Query} [query]
 */
export function link(path, query = {}) {
  const given = Object.entries({ w: workspaceId, ...query }).filter(
    ([, value]) => value !== null && value !== undefined,
  );
  const parameters = new URLSearchParams(given.map(([name, value]) => [name, String(value)]));
  return parameters.size === 0 ? path : `${path}?${parameters}`;
}

/**
 * The address of a route, such as one that gives a file.
 * @param {string} path
 * @param {Query} [query]
 */
export function route(path, query) {
  return link(`app/workspace/${path}`, query);
}

/**
 * Asks for something.
 * @param {string} path
 * @param {Query} [query]
 */
export function read(path, query) {
  return request(route(path, query), {});
}

/**
 * Sends something once. It is for what may fail without loss, such as a preview.
 * @param {string} path
 * @param {unknown} body
 * @param {Query} [query]
 */
export function post(path, body, query) {
  return request(route(path, query), { method: "POST", body: JSON.stringify(body) });
}

/**
 * Sends a change, after all earlier ones. The promise waits for as long as the server cannot be reached, and is only
 * rejected if the server refuses the change.
 * @param {string} path
 * @param {unknown} body
 * @param {Query} [query]
 * @returns {Promise<any>}
 */
export function send(path, body, query) {
  const identity = query?.w === undefined ? workspaceIdentity : null;
  const unsent = { id: newId(), url: route(path, { ...query, identity }), body: JSON.stringify(body) };
  store(unsent);
  return enqueue(unsent);
}

/** Sends the changes that an earlier page left behind, and gives the outcome of each. */
export function sendLeftovers() {
  return stored().map(enqueue);
}

/** Sends all waiting changes, until one gets no answer. */
export async function flush() {
  if (isSending) {
    return;
  }

  isSending = true;
  while (queue.length > 0 && (await sendFirst())) {
    connection.dispatchEvent(new Event("change"));
  }

  isSending = false;
}

/** @param {string | null} trouble */
export function reportTrouble(trouble) {
  if (connection.trouble !== trouble) {
    connection.trouble = trouble;
    connection.dispatchEvent(new Event("change"));
  }
}

/** @param {Unsent} unsent */
function enqueue(unsent) {
  return new Promise((resolve, reject) => {
    queue.push({ request: unsent, resolve, reject });
    connection.dispatchEvent(new Event("change"));
    void flush();
  });
}

/** @returns {Promise<boolean>} Whether the server has saved or refused it. */
async function sendFirst() {
  const { request: unsent, resolve, reject } = queue[0];
  try {
    resolve(
      await request(unsent.url, { method: "POST", body: unsent.body, headers: { "Lotwise-Request": unsent.id } }),
    );
  } catch (error) {
    if (error instanceof ServerError && error.mayPass) {
      reportTrouble(error.message);
      return false;
    }

    reject(error);
  }

  queue.shift();
  connection.answered += 1;
  forget(unsent);
  reportTrouble(null);
  return true;
}

/**
 * @param {string} url
 * @param {RequestInit} options
 * @returns {Promise<any>}
 */
async function request(url, options) {
  const response = await fetch(url, options).catch(() => null);
  const answer = await response?.json().catch(() => null);
  if (!response || (response.ok && answer === null)) {
    throw new ServerError("Lotwise does not answer. If it was stopped, start it again.", 0);
  }

  if (!response.ok) {
    const message = answer?.detail ?? `The server answered ${response.status}.`;
    throw new ServerError(message, response.status, answer?.diagnostics);
  }

  return answer;
}

/** Ids sort by time. A page without HTTPS has no randomUUID. */
function newId() {
  const [random] = crypto.getRandomValues(new Uint32Array(1));
  return `${Date.now()}-${String(queue.length).padStart(6, "0")}-${random}`;
}

/** @param {Unsent} unsent */
function store(unsent) {
  try {
    localStorage.setItem(storagePrefix + unsent.id, JSON.stringify(unsent));
  } catch {
    // The storage is full or switched off. The change still waits in memory, and the page warns before it is left.
  }
}

/** @param {Unsent} unsent */
function forget(unsent) {
  try {
    localStorage.removeItem(storagePrefix + unsent.id);
  } catch {
    // Without storage there is nothing to forget.
  }
}

/** @returns {Unsent[]} */
function stored() {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(storagePrefix));
    return keys.sort().map((key) => JSON.parse(localStorage.getItem(key) ?? ""));
  } catch {
    return [];
  }
}

addEventListener("beforeunload", (event) => {
  const storedIds = stored().map((unsent) => unsent.id);
  if (queue.some((waiting) => !storedIds.includes(waiting.request.id))) {
    event.preventDefault();
  }
});
