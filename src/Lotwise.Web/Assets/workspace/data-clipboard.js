// @ts-check
// Blocks of cells as spreadsheets put them on the clipboard: tabs between cells, and a line for each row.

/** A cell in quotes, or else a plain one, and what ends it. A plain cell may hold quotes, as in 12" pipe. */
const cellPattern = /(?:"([^"]*(?:""[^"]*)*)"|([^\t\n]*))(\t|\n)/gy;

/** @param {string} text */
export function readBlock(text) {
  const lines = text.replace(/\r\n?/g, "\n");
  const endedLines = lines.endsWith("\n") ? lines : `${lines}\n`;

  /** @type {string[][]} */
  const rows = [];
  let row = [];
  for (const [, quoted, plain, end] of endedLines.matchAll(cellPattern)) {
    row.push(quoted?.replaceAll('""', '"') ?? plain);
    if (end === "\n") {
      rows.push(row);
      row = [];
    }
  }

  return rows;
}

/** @param {string[][]} rows */
export function writeBlock(rows) {
  return rows.map((row) => `${row.map(quote).join("\t")}\n`).join("");
}

/** @param {string} cell */
function quote(cell) {
  return /^"|[\t\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
}
