// @ts-check
// The calculator's own page: its address, which holds the whole form, its buttons and its downloads.
"use strict";

const addressRetryMs = 1000;
const copiedLabelMs = 2000;

const shareButton = element("share", HTMLButtonElement);

let addressTimer = 0;

function itemName() {
  return element("item", HTMLInputElement).value;
}

/** Some browsers refuse more than a few changes of address a second, so the last one is repeated. */
function updateAddress() {
  clearTimeout(addressTimer);
  try {
    history.replaceState(null, "", `?${formQuery()}`);
  } catch {
    addressTimer = setTimeout(updateAddress, addressRetryMs);
  }
}

/**
 * Opens another scenario. The pin, the calendar and the sweep stay as they are.
 * @param {string} link
 */
function openLink(link) {
  const controls = queryOf(boxes.filter((box) => !fieldBoxes.includes(box)));
  const query = new URLSearchParams([...new URLSearchParams(link), ...controls]);
  updateAddress();
  history.pushState(null, "", `?${query}`);
  fillForm(query);
  delete results.dataset.shows;
  scrollTo(0, 0);
  void refresh();
}

async function copyLink() {
  updateAddress();
  try {
    await navigator.clipboard.writeText(location.href);
    shareButton.textContent = "Copied";
  } catch {
    // A page without HTTPS has no clipboard, and a user may refuse it.
    shareButton.textContent = "Copy the address bar";
  }

  setTimeout(() => {
    shareButton.textContent = "Copy link";
  }, copiedLabelMs);
}

/** The server has sent the page with the first pass of the plan, and with the first buyer's boxes only. */
function finishFirstPage() {
  const link = new URLSearchParams(location.search);
  const hasFurtherBuyers = buyersIn(link) > 1;
  if (hasFurtherBuyers) {
    fillForm(link);
  }

  if (currentView() !== "plan" || hasFurtherBuyers) {
    void refresh();
  } else if (results.dataset.nextPass) {
    void refresh(Number(results.dataset.nextPass));
  }
}

addEventListener("popstate", () => {
  // A jump within the page changes nothing.
  if (location.search !== "" && location.search !== `?${formQuery()}`) {
    fillForm(new URLSearchParams(location.search));
    void refresh();
  }
});

results.addEventListener("click", ({ target }) => {
  if (target instanceof HTMLButtonElement && target.dataset.download) {
    void download(target, target.dataset.download, scenarioFile(), itemName(), showProblem);
  }
});

element("new", HTMLButtonElement).addEventListener("click", () => {
  pinBox.value = "";
  openLink("?demand=");
  element("demand", HTMLInputElement).focus();
});

element("save", HTMLButtonElement).addEventListener("click", () => {
  saveFile(scenarioFile(), `${fileName(itemName()) || "scenario"}.json`);
});

shareButton.addEventListener("click", copyLink);
viewHost.updateAddress = updateAddress;
finishFirstPage();
