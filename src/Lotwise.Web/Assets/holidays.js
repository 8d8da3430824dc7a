// @ts-check
// Fills the schedule's box of holidays from a table or an iCalendar file.
"use strict";

const holidayFile = element("holiday-file", HTMLInputElement);
const holidayNotes = element("holiday-notes", HTMLParagraphElement);

/** @param {string} name */
function scheduleBox(name) {
  return /** @type {HTMLInputElement} */ (document.querySelector(`[data-for=schedule] [name=${name}]`));
}

/** @param {File} file */
async function readHolidays(file) {
  const query = new URLSearchParams({
    name: file.name,
    start: scheduleBox("start").value,
    until: scheduleBox("until").value,
  });
  const response = await post(`app/holidays?${query}`, file);

  /** @type {{ holidays: string[], warnings: { message: string, remedies: string[] }[] }} */
  const answer = await response.json();
  const box = scheduleBox("holidays");
  box.value = answer.holidays.join(", ");
  box.dispatchEvent(new Event("input", { bubbles: true }));
  const advice = `The holidays are from ${file.name}. Choose it again if you move the start or the end far.`;
  const warnings = answer.warnings.flatMap(({ message, remedies }) => [message, ...remedies]);
  return [advice, ...warnings].join(" ");
}

holidayFile.addEventListener("change", async () => {
  const file = holidayFile.files?.[0];
  if (file) {
    holidayNotes.textContent = await readHolidays(file).catch(messageOf);
    holidayNotes.hidden = false;
    holidayFile.value = "";
  }
});
