// @ts-check
// The errors and warnings at the cells of all tables.
import { read } from "./server.js";

/**
 * GridProblem.cs describes it.
 * @typedef {object} CellProblem
 * @property {string} table
 * @property {number} row
 * @property {string} column
 * @property {import("./format.js").Sentence} message
 * @property {boolean} isWarning
 */

/** @typedef {Record<string, CellProblem[]>} ByLine */

/** @type {ByLine} */
let byLine = {};

/** @type {CellProblem[]} */
let all = [];

/** @type {Map<number | null, CellProblem[]>} */
let byRow = new Map();

/** The revision of the workspace that they were found in. */
let revision = -1;

/** @param {string} table */
export function problemsOfTable(table) {
  return all.filter((problem) => problem.table === table);
}

/** @param {number | null} id */
export function problemsOfRow(id) {
  return byRow.get(id) ?? [];
}

/** @param {number} latest */
export function areOlderThan(latest) {
  return revision < latest;
}

export async function readProblems() {
  /** @type {{ revision: number, problems: ByLine }} */
  const answer = await read("data/problems");
  if (answer.revision >= revision) {
    keep(answer.problems, answer.revision);
  }
}

/**
 * Takes the problems of the lines that an edit has changed, if the others are up to date.
 * @param {import("./data-sheet.js").EditAnswer} answer
 */
export function takeProblems(answer) {
  if (answer.problems && answer.revisionBefore === revision) {
    keep({ ...byLine, ...answer.problems }, answer.revision);
  }
}

/**
 * @param {ByLine} problems
 * @param {number} foundIn
 */
function keep(problems, foundIn) {
  byLine = problems;
  revision = foundIn;
  all = Object.values(problems).flat();
  byRow = new Map();
  for (const problem of all) {
    byRow.set(problem.row, [...problemsOfRow(problem.row), problem]);
  }
}
