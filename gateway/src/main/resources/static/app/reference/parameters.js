import { quantityOf } from "../core/names.js";
import { amount, labelled, toShown } from "../core/quantities.js";
import { addressChoice } from "../ui/choice.js";

/** The quantities that have a reference value. @type {Record<string, string>} */
export const PARAMETERS = {
  oxygenDryPct: "Oxygen, dry",
  exhaustTemperatureC: "Exhaust temperature",
  flyAshCarbonPct: "Fly-ash carbon",
  carbonMonoxideDryPct: "Carbon monoxide",
  leakagePct: "Air-preheater leakage",
  superheaterSprayKgPerS: "Superheater spray",
  reheaterSprayKgPerS: "Reheater spray",
  mainSteamTemperatureC: "Main steam temperature",
  reheatTemperatureC: "Reheat temperature",
};

/** @type {Record<string, string>} */
export const SOURCES = {
  thermal: "the thermal calculation",
  history: "the best operation in the history",
  test: "the best stored test",
  design: "the design values",
};

export function chosenSource() {
  return addressChoice("source", "Reference from", [
    ["", "Best available"],
    ["thermal", "Calculation"],
    ["history", "History"],
    ["test", "Tests"],
    ["design", "Design"],
  ]);
}

/** @param {string} parameter */
export function parameterQuantity(parameter) {
  return quantityOf(parameter) ?? "number";
}

/** @typedef {{parameter: string}} Row */

/** Names the parameter; in a CSV, with the unit that the row's values are in. @type {import("../ui/table.js").Column<any>} */
export const PARAMETER_COLUMN = {
  label: "Parameter",
  value: ({ parameter }) => labelled(PARAMETERS[parameter] ?? parameter, parameterQuantity(parameter)),
  show: ({ parameter }) => PARAMETERS[parameter] ?? parameter,
};

/**
 * A column in which each row has its parameter's unit.
 * @template {Row} R @param {string} label @param {(row: R) => Api.Figure | undefined} valueOf
 * @returns {import("../ui/table.js").Column<R>}
 */
export function valueColumn(label, valueOf) {
  return {
    label,
    numeric: true,
    value: (row) => (valueOf(row) == null ? null : toShown(Number(valueOf(row)), parameterQuantity(row.parameter))),
    show: (row) => amount(valueOf(row), parameterQuantity(row.parameter)),
  };
}
