import { at } from "../core/paths.js";
import { Fields } from "../ui/fields.js";
import { Icon } from "../ui/icon.js";
import { html } from "../vendor.js";
import { SignalRow, SignalTable } from "./signal-row.js";

/** @type {import("../ui/fields.js").Field[]} */
const DIMENSIONS = [
  { path: "design.wallAreaM2", label: "Wall area", quantity: "area" },
  { path: "design.exitAreaM2", label: "Exit area", quantity: "area" },
  { path: "design.crossSectionM2", label: "Cross-section", quantity: "area" },
  { path: "design.heightM", label: "Height", quantity: "length" },
];

/** What no tag can give. @param {import("./editor.js").Editing & {path: string, roles: Api.Roles}} props */
export function FurnaceFields({ form, tags, path, roles }) {
  /** @type {object[]} */
  const rows = at(form.value, `${path}.burnerRows`) ?? [];
  const setRows = (/** @type {object[]} */ edited) => form.set(`${path}.burnerRows`, edited);
  const heights = rows.map((_row, index) => ({
    path: `burnerRows.${index}.heightM`,
    label: `Burner row ${index + 1}, height`,
    quantity: "length",
    required: true,
  }));
  const units = roles.boiler.find(({ role }) => role === "fuelFlow")?.units;
  return html`<fieldset>
      <legend>Dimensions and burners</legend>
      <${Fields} form=${form} under=${path} fields=${[...DIMENSIONS, ...heights]} />
    </fieldset>
    ${
      rows.length > 0 &&
      html`<${SignalTable}>
        ${rows.map((_row, index) => html`<${SignalRow} form=${form} tags=${tags} path="${path}.burnerRows.${index}.fuelFlow" label="Burner row ${index + 1}, fuel flow" units=${units} />`)}
      <//>`
    }
    <div class="tools">
      <button type="button" onClick=${() => setRows([...rows, {}])}><${Icon} name="add" />Burner row</button>
      ${rows.length > 0 && html`<button type="button" class="quiet" onClick=${() => setRows(rows.slice(0, -1))}>Remove the last row</button>`}
    </div>`;
}
