import { surfaceName } from "../core/names.js";
import { Card } from "../ui/card.js";
import { Fields } from "../ui/fields.js";
import { Icon } from "../ui/icon.js";
import { html } from "../vendor.js";
import { freeId } from "./definition.js";
import { TAG_LIST } from "./signal-row.js";

/** @typedef {import("../ui/fields.js").Field} Field */
/** @typedef {import("../ui/fields.js").Form} Form */

/** @type {Field[]} */
const PRICES = [
  { path: "currency", label: "Currency", placeholder: "Such as EUR" },
  { path: "fuelPerGj", label: "Fuel heat, on NCV", quantity: "perHeat" },
  { path: "carbonDioxidePerT", label: "Carbon dioxide", quantity: "perTonne" },
];

/** @type {Field[]} */
const LIMITS = [
  { path: "minIntervalS", label: "Shortest interval", quantity: "hours" },
  { path: "maxIntervalS", label: "Longest interval", quantity: "hours" },
  { path: "minLoadPct", label: "Least load", quantity: "percent" },
  { path: "loadStability.bandPct", label: "Load steady within", quantity: "percent" },
  { path: "loadStability.windowS", label: "Load steady for", quantity: "minutes" },
  { path: "steamTemperature.minC", label: "Steam no colder than", quantity: "temperature" },
  { path: "steamTemperature.maxC", label: "Steam no hotter than", quantity: "temperature" },
  { path: "lossToFuelShare", label: "Loss that costs fuel", quantity: "share" },
  { path: "staleAfterS", label: "Data is stale after", quantity: "minutes" },
  { path: "steamHeader", label: "Steam header", hint: "One blow at a time" },
];

/** @type {Field[]} */
const SEQUENCE = [
  { path: "id", label: "Name", required: true },
  { path: "tag", label: "Tag", list: TAG_LIST, hint: "Not zero while it runs" },
  { path: "minDurationS", label: "Shortest blow", quantity: "minutes" },
  { path: "maxDurationS", label: "Longest blow", quantity: "minutes" },
  { path: "steamFlowKgPerS", label: "Steam flow", quantity: "flow" },
  { path: "warmUpSteamKg", label: "Warm-up steam", quantity: "mass" },
  { path: "steamCostKjPerKg", label: "Steam's cost, as fuel", quantity: "heatPerMass" },
  { path: "wearCostKj", label: "Wear, as fuel", quantity: "heat" },
];

/** @param {{form: Form, id: string, surface: Api.SurfaceDefinition}} props */
function SurfaceBlowing({ form, id, surface }) {
  const path = `surfaces.${id}.blowing`;
  const sequences = surface.blowing?.sequences ?? [];
  const add = () =>
    form.set(`${path}.sequences`, [
      ...sequences,
      {
        id: freeId(
          "sequence",
          sequences.map((sequence) => sequence.id),
        ),
      },
    ]);
  const remove = (/** @type {number} */ index) =>
    form.set(sequences.length > 1 ? `${path}.sequences.${index}` : path, undefined);
  const about = sequences.length
    ? "Only the limits that are given apply. Intervals run from start to start."
    : "For advice, add each set of blowers that runs as one.";
  return html`<${Card} title="Blowing: ${surfaceName(id)}" about=${about}>
    ${sequences.length > 0 && html`<${Fields} form=${form} under=${path} fields=${LIMITS} />`}
    ${sequences.map((sequence, index) => {
      const under = `${path}.sequences.${index}`;
      const setInService = (/** @type {{target: HTMLInputElement}} */ { target }) =>
        form.set(`${under}.inService`, target.checked && undefined);
      // Where the steam's state is given, its cost follows from that.
      const fields = SEQUENCE.filter((field) => !sequence.steam || field.path !== "steamCostKjPerKg");
      return html`<fieldset>
        <legend>Sequence ${index + 1}</legend>
        <${Fields} form=${form} under=${under} fields=${fields} />
        <div class="tools">
          <label class="check"
            ><input type="checkbox" checked=${sequence.inService !== false} onChange=${setInService} />In service</label
          >
          <button type="button" class="quiet" onClick=${() => remove(index)}>Remove</button>
        </div>
      </fieldset>`;
    })}
    <div class="tools">
      <button type="button" onClick=${add}><${Icon} name="add" />Sequence</button>
    </div>
  <//>`;
}

/** @param {{form: Form}} props */
export function BlowingFields({ form }) {
  return html`<${Card} title="Prices" about="Without them, costs are given as heat."
      ><${Fields} form=${form} under="prices" fields=${PRICES}
    /><//>
    ${Object.entries(form.value.surfaces ?? {}).map(([id, surface]) => html`<${SurfaceBlowing} key=${id} form=${form} id=${id} surface=${surface} />`)}`;
}
