import { words } from "../core/names.js";

/** @type {Record<string, import("../core/quantities.js").Quantity>} */
const LOADS = { "electric-load": "load", "steam-flow": "flow", "useful-heat": "heatFlow" };

/** A boiler's characteristic is always in kg/s of standard coal, against a load in the API's own unit. @param {Api.Characteristic} fit */
export function axesOf({ basis }) {
  const against = basis.against ?? "load";
  return {
    xLabel: words(against),
    xQuantity: LOADS[against] ?? "number",
    yLabel: "Standard coal",
    quantity: /** @type {const} */ ("flow"),
  };
}
