import { words } from "../core/names.js";
import { Table } from "../ui/table.js";
import { html } from "../vendor.js";

/** @typedef {{target: string, method: string}} Trial */

const ERROR = /^(actual|clean)(\w+?)(?:Random|Later)(?:MaeKw|MapePct)$/;

/** Whether a figure of a model's fit belongs in this table. @param {string} field */
export function isMethodError(field) {
  return ERROR.test(field);
}

/** How well each method that a furnace's calibration tried gives the absorbed heat. @param {{fit: Api.Model["fit"]}} props */
export function MethodErrors({ fit }) {
  /** @type {Map<string, Trial>} */
  const trials = new Map();
  for (const field of Object.keys(fit)) {
    const [, target, method] = ERROR.exec(field) ?? [];
    if (target && method) trials.set(target + method, { target, method });
  }
  if (trials.size === 0) return null;

  const error = (/** @type {string} */ name) => (/** @type {Trial} */ row) =>
    fit[row.target + row.method + name] ?? null;
  /** @type {import("../ui/table.js").Column<Trial>[]} */
  const columns = [
    { label: "Absorbed heat", value: (row) => (row.target === "clean" ? "If clean" : "Actual") },
    { label: "Method", value: (row) => words(row.method) },
    { label: "Error on later days", value: error("LaterMaeKw"), quantity: "heatFlow" },
    { label: "As a share", value: error("LaterMapePct"), quantity: "finePercent" },
    { label: "Error on random minutes", value: error("RandomMaeKw"), quantity: "heatFlow" },
    { label: "As a share", value: error("RandomMapePct"), quantity: "finePercent" },
  ];
  return html`<${Table} columns=${columns} rows=${[...trials.values()]} />
    <p class="muted">
      Mean absolute errors. Later days choose the method; random minutes flatter it, since their neighbours were trained
      on.
    </p>`;
}
