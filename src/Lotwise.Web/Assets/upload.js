// @ts-check
// A spreadsheet's way from a file or the clipboard to its plans.
// The browser keeps the file, and sends it along with each step.
"use strict";

/**
 * One line of the server's answer while it plans: how far it is, or the overview, or what went wrong.
 * @typedef {{ done: number, total: number, html?: string, detail?: string }} PlanningLine
 */

const bytesPerMegabyte = 1e6;

const columnsForm = element("columns", HTMLFormElement);
const itemsPane = element("items", HTMLDivElement);
const filePicker = element("file", HTMLInputElement);
const pasteBox = element("paste", HTMLTextAreaElement);
const progress = element("progress", HTMLElement);

/** @type {{ content: Blob, name: string }} */
let source = { content: new Blob(), name: "" };

/** How the items on show were read, which their downloads must follow. */
let plannedWith = new URLSearchParams();
let currentStep = new AbortController();

/** @param {string | null} message */
function showUploadProblem(message) {
  const notice = element("upload-problem", HTMLElement);
  notice.textContent = message;
  notice.hidden = !message;
}

function unfoldColumns() {
  columnsForm.querySelector("details")?.setAttribute("open", "");
}

/**
 * @param {string | null} text Null hides the bar.
 * @param {number} [share] How much is done, if that is known.
 */
function showProgress(text, share) {
  const [bar, label] = progress.children;
  progress.hidden = text === null;
  label.textContent = text;
  if (share === undefined) {
    bar.removeAttribute("value");
  } else {
    bar.setAttribute("value", String(share));
  }
}

/**
 * Runs one step, in place of any that is under way.
 * @param {(signal: AbortSignal) => Promise<void>} step
 * @param {() => void} [undo] What to do if it fails.
 */
async function uploadStep(step, undo) {
  currentStep.abort();
  currentStep = new AbortController();
  const { signal } = currentStep;
  showUploadProblem(null);
  showProgress(`Reading ${source.name} …`);
  itemsPane.replaceChildren();
  try {
    await step(signal);
  } catch (error) {
    if (!signal.aborted) {
      showUploadProblem(messageOf(error));
      unfoldColumns();
      undo?.();
    }
  }

  if (signal === currentStep.signal) {
    showProgress(null);
  }
}

/** The sheet, its hidden cells, the decimal mark and the encoding. */
function fileOptions() {
  const chosen = [...columnsForm.querySelectorAll("select")].filter((box) => box.name && box.value);
  return new URLSearchParams(chosen.map((box) => [box.name, box.value]));
}

/** The rows of ColumnsView.razor: each column of the file, with its two lists. */
function columnChoices() {
  const rows = /** @type {HTMLElement[]} */ ([...columnsForm.querySelectorAll("tbody tr")]);
  return rows.map((row) => {
    const [field, unit] = row.querySelectorAll("select");
    const timeWord = field.selectedOptions[0].dataset.time;
    return { header: row.dataset.header ?? "", knownField: row.dataset.known, field, unit, timeWord };
  });
}

/** Only what differs from the way that Lotwise would read the file by itself. */
function readingOptions() {
  const options = fileOptions();
  for (const { header, knownField, field, unit, timeWord } of columnChoices()) {
    const time = timeWord && unit.value ? ` ${timeWord} ${unit.value}` : "";
    if (field.value === "") {
      options.append("ignore", header);
    } else if (field.value !== knownField || time) {
      options.append("map", `${header}=${field.value}${time}`);
    }
  }

  for (const box of columnsForm.querySelectorAll("input")) {
    if (isFilled(box)) {
      options.append("set", `${box.dataset.sets}=${box.value}`);
    }
  }

  return options;
}

function offerTimeUnits() {
  for (const { unit, timeWord } of columnChoices()) {
    unit.hidden = !timeWord;
  }
}

/**
 * Units of working time in a file are read by the working week of the schedule's tab, as those in the form are.
 * @param {URLSearchParams} options
 */
function sourceQuery(options) {
  const week = queryOf(["working_days", "working_hours"].map((id) => element(id, HTMLInputElement)));
  return String(new URLSearchParams([["name", source.name], ...options, ...week]));
}

/**
 * The lines of an answer, as they arrive.
 * @param {Response} response
 */
async function* linesOf(response) {
  if (!response.body) {
    return;
  }

  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = chunk.value.split("\n");
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() ?? "";
    yield* lines;
  }
}

/** @param {PlanningLine} line */
function showPlanningLine({ done, total, html, detail }) {
  if (detail) {
    throw new Error(detail);
  }

  if (html) {
    itemsPane.innerHTML = html;
    activateListings(itemsPane);
    columnsForm.querySelector("details")?.removeAttribute("open");
  } else if (done + 1 < total) {
    showProgress(`${done.toLocaleString("en")} of ${total.toLocaleString("en")} items planned`, done / total);
  } else {
    showProgress("Finishing the proofs …", done / total);
  }
}

/** @param {AbortSignal} signal */
async function planItems(signal) {
  plannedWith = readingOptions();
  const response = await post(`app/items?${sourceQuery(plannedWith)}`, source.content, signal);
  for await (const line of linesOf(response)) {
    showPlanningLine(JSON.parse(line));
  }
}

/** @param {AbortSignal} signal */
async function matchColumns(signal) {
  const response = await post(`app/columns?${sourceQuery(fileOptions())}`, source.content, signal);

  /** @type {{ html: string, isReady: boolean, link: string | null }} */
  const { html, isReady, link } = await response.json();
  columnsForm.innerHTML = html;
  offerTimeUnits();
  if (link) {
    openLink(link);
  } else if (isReady) {
    await planItems(signal);
  }
}

/** Notes the spreadsheet on show. The function that it returns brings it back, unless another has taken its place. */
function rememberSpreadsheet() {
  const oldSource = source;
  const oldColumns = [...columnsForm.children];
  const oldItems = [...itemsPane.children];
  return () => {
    if (columnsForm.children.length === 0 && itemsPane.children.length === 0) {
      source = oldSource;
      columnsForm.replaceChildren(...oldColumns);
      itemsPane.replaceChildren(...oldItems);
    }
  };
}

/**
 * @param {Blob} content
 * @param {string} name
 */
async function takeSource(content, name) {
  selectTab("items");
  followForm();
  const restoreSpreadsheet = rememberSpreadsheet();
  columnsForm.replaceChildren();
  source = { content, name };
  await uploadStep(read, restoreSpreadsheet);

  /** @param {AbortSignal} signal */
  async function read(signal) {
    const mostBytes = Number(filePicker.dataset.most);
    if (content.size > mostBytes) {
      const limit = `${mostBytes / bytesPerMegabyte} MB`;
      throw new Error(`${name} is larger than ${limit}, which is the limit here. Split it, or use the command line.`);
    }

    // A copy still reads after the file is saved again, and its type is left for the server to tell.
    source = { content: new Blob([await content.arrayBuffer()]), name };
    await matchColumns(signal);

    // One scenario opens in the form, and leaves the spreadsheet as it was.
    restoreSpreadsheet();
  }
}

filePicker.addEventListener("change", () => {
  const file = filePicker.files?.[0];
  if (file) {
    void takeSource(file, file.name);
    filePicker.value = "";
  }
});

pasteBox.addEventListener("input", () => {
  if (pasteBox.value.trim().includes("\n")) {
    void takeSource(new Blob([pasteBox.value]), "Pasted rows");
  }
});

document.addEventListener("dragover", (event) => {
  if (event.dataTransfer?.types.includes("Files")) {
    event.preventDefault();
  }
});

document.addEventListener("drop", (event) => {
  const file = event.dataTransfer?.files[0];
  if (file) {
    event.preventDefault();
    void takeSource(file, file.name);
  }
});

element("open", HTMLButtonElement).addEventListener("click", () => filePicker.click());
element("cancel", HTMLButtonElement).addEventListener("click", () => {
  currentStep.abort();
  showUploadProblem(`Stopped before ${source.name} was planned.`);
  unfoldColumns();
});

// Plans that were made with other settings must not stand beside these.
columnsForm.addEventListener("input", () => itemsPane.replaceChildren());

columnsForm.addEventListener("change", ({ target }) => {
  if (target instanceof HTMLElement && "rereads" in target.dataset) {
    void uploadStep(matchColumns);
  } else {
    offerTimeUnits();
  }
});

columnsForm.addEventListener("submit", (event) => {
  event.preventDefault();
  void uploadStep(planItems);
});

itemsPane.addEventListener("click", (event) => {
  const { target } = event;
  const opensElsewhere = event.ctrlKey || event.metaKey || event.shiftKey;
  if (target instanceof HTMLButtonElement && target.dataset.items) {
    const url = `${target.dataset.items}&${sourceQuery(plannedWith)}`;
    const nameWithoutExtension = source.name.replace(/\.\w+$/, "");
    void download(target, url, source.content, nameWithoutExtension, showUploadProblem);
  } else if (target instanceof HTMLAnchorElement && !opensElsewhere) {
    event.preventDefault();
    openLink(target.search);
  }
});
