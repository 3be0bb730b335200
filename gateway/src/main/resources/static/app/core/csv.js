/** @typedef {string | number | null | undefined} Cell */

/** @param {Cell} cell */
function write(cell) {
  if (cell == null) return "";
  if (typeof cell === "number") return String(Number(cell.toPrecision(8)));
  // A spreadsheet would run text that starts like a formula.
  const text = (/^\s*[=+\-@]|^[\t\r]/.test(cell) ? `'${cell}` : cell).replaceAll("\u00a0", " ");
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** @param {string} name @param {Cell[][]} rows the header first */
export function downloadCsv(name, rows) {
  const text = rows.map((row) => `${row.map(write).join(",")}\r\n`).join("");
  const anchor = document.createElement("a");
  // Without the byte-order mark, Excel misreads °C.
  anchor.href = URL.createObjectURL(new Blob(["\ufeff", text], { type: "text/csv" }));
  anchor.download = `${name.toLowerCase().replace(/[^\p{L}\d]+/gu, "-")}.csv`;
  anchor.click();
  setTimeout(() => URL.revokeObjectURL(anchor.href), 60_000);
}
