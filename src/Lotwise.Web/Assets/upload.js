// @ts-check
// A spreadsheet's way from a file or the clipboard to its plans. The browser keeps the file, and sends it along with each step.
"use strict";

const columnsForm = element("columns", HTMLFormElement);
const itemsPane = element("items", HTMLDivElement);
const filePicker = element("file", HTMLInputElement);
const progress = element("progress", HTMLElement);

/** @type {{ content: Blob, name: string }} */
let source = { content: new Blob(), name: "" };

/** How the items on show were read, which their downloads must follow. */
let plannedWith = new URLSearchParams();
let uploading = new AbortController();

/** @param {string | null} message */
function showUploadProblem(message) {
  Object.assign(element("upload-problem", HTMLElement), { textContent: message, hidden: !message });
}

/**
 * @param {string | null} text Null hides the bar.
 * @param {number} [share]
 */
function showProgress(text, share) {
  const [bar, label] = [progress.children[0], progress.children[1]];
  [progress.hidden, label.textContent] = [text === null, text];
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
  uploading.abort();
  const { signal } = (uploading = new AbortController());
  showUploadProblem(null);
  showProgress(`Reading ${source.name} …`);
  itemsPane.replaceChildren();
  try {
    await step(signal);
  } catch (error) {
    if (!signal.aborted) {
      showUploadProblem(/** @type {Error} */ (error).message);
      columnsForm.querySelector("details")?.setAttribute("open", "");
      undo?.();
    }
  }

  if (signal === uploading.signal) {
    showProgress(null);
  }
}

/** The sheet, the decimal mark and the encoding. */
function fileOptions() {
  return new URLSearchParams([...columnsForm.querySelectorAll("select")].filter((box) => box.name && box.value).map((box) => [box.name, box.value]));
}

/** Only what differs from the way that Lotwise would read the file by itself. */
function readingOptions() {
  const options = fileOptions();
  for (const row of columnsForm.querySelectorAll("tr")) {
    const [field, unit] = row.querySelectorAll("select");
    const word = field?.selectedOptions[0].dataset.time;
    const time = word && unit.value ? ` ${word} ${unit.value}` : "";
    if (field && field.value === "") {
      options.append("ignore", row.dataset.header ?? "");
    } else if (field && (field.value !== row.dataset.known || time)) {
      options.append("map", `${row.dataset.header}=${field.value}${time}`);
    }
  }

  columnsForm.querySelectorAll("input").forEach((box) => box.value.trim() && options.append("set", `${box.dataset.sets}=${box.value}`));
  return options;
}

function offerTimeUnits() {
  for (const [field, unit] of [...columnsForm.querySelectorAll("tbody tr")].map((row) => row.querySelectorAll("select"))) {
    unit.hidden = !field.selectedOptions[0].dataset.time;
  }
}

/** @param {AbortSignal} signal */
async function planItems(signal) {
  plannedWith = readingOptions();
  const response = await post(`app/items?name=${encodeURIComponent(source.name)}&${plannedWith}`, source.content, signal);
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let chunk = await reader?.read(); chunk?.value !== undefined; chunk = await reader?.read()) {
    const lines = chunk.value.split("\n");
    lines[0] = rest + lines[0];
    rest = lines.pop() ?? "";
    for (const line of lines) {
      /** @type {{ done: number, total: number, html?: string, detail?: string }} */
      const { done, total, html, detail } = JSON.parse(line);
      if (detail) {
        throw new Error(detail);
      } else if (html) {
        itemsPane.innerHTML = html;
        itemsPane.querySelectorAll(".listing").forEach(enliven);
        columnsForm.querySelector("details")?.removeAttribute("open");
      } else {
        showProgress(done + 1 < total ? `${done.toLocaleString("en")} of ${total.toLocaleString("en")} items planned` : "Finishing the proofs …", done / total);
      }
    }
  }
}

/** @param {AbortSignal} signal */
async function matchColumns(signal) {
  /** @type {{ html: string, isReady: boolean, link: string | null }} */
  const { html, isReady, link } = await (await post(`app/columns?name=${encodeURIComponent(source.name)}&${fileOptions()}`, source.content, signal)).json();
  columnsForm.innerHTML = html;
  offerTimeUnits();
  if (link) {
    openLink(link);
  } else if (isReady) {
    await planItems(signal);
  }
}

/**
 * @param {Blob} content
 * @param {string} name
 */
async function takeSource(content, name) {
  tabs.forEach((tab) => (tab.checked = tab.value === "items"));
  keepLink();
  void refresh();
  const before = { source, columns: [...columnsForm.children], items: [...itemsPane.children] };
  const undo = () => {
    if (columnsForm.children.length === 0 && itemsPane.children.length === 0) {
      source = before.source;
      columnsForm.replaceChildren(...before.columns);
      itemsPane.replaceChildren(...before.items);
    }
  };
  columnsForm.replaceChildren();
  source = { content, name };
  await uploadStep(async (signal) => {
    const most = Number(filePicker.dataset.most);
    if (content.size > most) {
      throw new Error(`${name} is larger than ${most / 1e6} MB, which is the limit here. Split it, or use the command line.`);
    }

    // A copy still reads after the file is saved again, and its type is left for the server to tell.
    source = { content: new Blob([await content.arrayBuffer()]), name };
    await matchColumns(signal);

    // One scenario opens in the form, and leaves the spreadsheet as it was.
    undo();
  }, undo);
}

filePicker.addEventListener("change", () => {
  const file = filePicker.files?.[0];
  if (file) {
    void takeSource(file, file.name);
    filePicker.value = "";
  }
});

element("paste", HTMLTextAreaElement).addEventListener("input", function () {
  if (this.value.trim().includes("\n")) {
    void takeSource(new Blob([this.value]), "Pasted rows");
  }
});

document.addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
document.addEventListener("drop", (event) => {
  const file = event.dataTransfer?.files[0];
  if (file) {
    event.preventDefault();
    void takeSource(file, file.name);
  }
});

element("open", HTMLButtonElement).addEventListener("click", () => filePicker.click());
element("cancel", HTMLButtonElement).addEventListener("click", () => {
  uploading.abort();
  showUploadProblem(`Stopped before ${source.name} was planned.`);
  columnsForm.querySelector("details")?.setAttribute("open", "");
});

// Plans that were made with other settings must not stand beside these.
columnsForm.addEventListener("input", () => itemsPane.replaceChildren());
columnsForm.addEventListener("change", ({ target }) => (target instanceof HTMLElement && "rereads" in target.dataset ? void uploadStep(matchColumns) : offerTimeUnits()));
columnsForm.addEventListener("submit", (event) => {
  event.preventDefault();
  void uploadStep(planItems);
});

itemsPane.addEventListener("click", (event) => {
  const { target } = event;
  if (target instanceof HTMLButtonElement && target.dataset.items) {
    void download(target, `${target.dataset.items}&name=${encodeURIComponent(source.name)}&${plannedWith}`, source.content, source.name.replace(/\.\w+$/, ""), showUploadProblem);
  } else if (target instanceof HTMLAnchorElement && !(event.ctrlKey || event.metaKey || event.shiftKey)) {
    event.preventDefault();
    openLink(target.search);
  }
});
