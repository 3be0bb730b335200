import { FuelFields } from "../efficiency/fuel-fields.js";
import { Card } from "../ui/card.js";
import { Fields } from "../ui/fields.js";
import { html } from "../vendor.js";

/** @type {[string, string][]} */
const ZONES = [...new Set(["UTC", ...Intl.supportedValuesOf("timeZone")])].map((zone) => [zone, zone]);

/** @type {import("../ui/fields.js").Field[]} */
const FIELDS = [
  { path: "name", label: "Name", required: true },
  { path: "timeZone", label: "Time zone", choices: ZONES, hint: "Of the plant's clocks" },
  { path: "rated.loadMw", label: "Rated power", quantity: "load" },
  { path: "rated.steamFlowKgPerS", label: "Rated steam flow", quantity: "flow" },
];

/** @param {{form: import("../ui/fields.js").Form}} props */
export function BoilerFields({ form }) {
  return html`<${Card}
    title="Boiler"
    about="An air preheater's cleanliness can do without the fuel. Efficiency and a furnace need it."
  >
    <div class="roomy"><${Fields} form=${form} fields=${FIELDS} /></div>
    <${FuelFields} form=${form} path="fuel" optional />
  <//>`;
}
