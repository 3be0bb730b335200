import { Fields, submitting } from "../ui/fields.js";
import { html } from "../vendor.js";
import { FuelFields } from "./fuel-fields.js";

/** @typedef {import("../ui/fields.js").Field} Field */

/** @type {Field[]} */
const LOSS_METHOD = [
  { path: "flueGas.temperatureC", label: "Flue gas temperature", quantity: "temperature" },
  { path: "flueGas.oxygenDryPct", label: "Oxygen, dry", quantity: "percent" },
  { path: "flueGas.carbonMonoxideDryPct", label: "CO, dry", quantity: "percent" },
  { path: "air.temperatureC", label: "Air temperature", quantity: "temperature" },
  { path: "air.relativeHumidityPct", label: "Humidity", quantity: "percent" },
  { path: "ash.carbonPct", label: "Carbon in ash", quantity: "percent" },
  { path: "radiationLossPct", label: "Radiation loss", quantity: "percent", placeholder: "Estimated" },
  {
    path: "method",
    label: "Form",
    choices: [
      ["", "Default"],
      ["itemised", "Itemised"],
      ["sugar-industry", "Sugar industry"],
    ],
  },
];

/** @type {Field[]} */
const DIRECT_METHOD = [
  { path: "fuels.0.flowKgPerS", label: "Fuel flow", quantity: "flow" },
  { path: "steam.flowKgPerS", label: "Steam flow", quantity: "flow" },
  { path: "steam.pressureMpa", label: "Steam pressure", quantity: "pressure" },
  { path: "steam.temperatureC", label: "Steam temperature", quantity: "temperature" },
  { path: "feedwater.temperatureC", label: "Feedwater", quantity: "temperature" },
  { path: "blowdown.flowKgPerS", label: "Blowdown", quantity: "flow" },
];

/** @type {Field[]} */
const REHEAT = [
  { path: "flowKgPerS", label: "Reheat flow", quantity: "flow" },
  { path: "inlet.pressureMpa", label: "Inlet pressure", quantity: "pressure" },
  { path: "inlet.temperatureC", label: "Inlet temperature", quantity: "temperature" },
  { path: "outlet.pressureMpa", label: "Outlet pressure", quantity: "pressure" },
  { path: "outlet.temperatureC", label: "Outlet temperature", quantity: "temperature" },
];

/** @param {{form: import("../ui/fields.js").Form, ownFuel?: Api.Fuel, onSubmit: () => void, tools: unknown}} props */
export function TestForm({ form, ownFuel, onSubmit, tools }) {
  return html`<form class="card" aria-label="Readings" onSubmit=${submitting(onSubmit)}>
    <header>
      <div>
        <h2>Readings</h2>
        <p class="muted">Fill in either method, or both.</p>
      </div>
      <div class="tools">${tools}</div>
    </header>
    <${FuelFields} form=${form} path="fuels.0" own=${ownFuel} />
    <fieldset>
      <legend>Loss method</legend>
      <${Fields} form=${form} fields=${LOSS_METHOD} />
    </fieldset>
    <fieldset>
      <legend>Direct method</legend>
      <${Fields} form=${form} fields=${DIRECT_METHOD} />
    </fieldset>
    <details>
      <summary>Reheater, which the direct method needs where there is one</summary>
      <${Fields} form=${form} under="reheat" fields=${REHEAT} />
    </details>
    <div class="tools"><button class="primary">Calculate</button></div>
  </form>`;
}
