import { at } from "../core/paths.js";
import { Fields, Select } from "../ui/fields.js";
import { html } from "../vendor.js";

/** @param {number[]} shares carbon, hydrogen, oxygen, nitrogen, sulphur, ash and moisture */
function ultimate([carbonPct, hydrogenPct, oxygenPct, nitrogenPct, sulphurPct, ashPct, moisturePct], kind = "coal") {
  return { kind, carbonPct, hydrogenPct, oxygenPct, nitrogenPct, sulphurPct, ashPct, moisturePct };
}

/** Round figures for each rank, as received: a start, and no laboratory's analysis. @type {Record<string, Api.Fuel>} */
export const FUEL_PRESETS = {
  "Bituminous coal": ultimate([65, 4.3, 7, 1.3, 1, 12.4, 9]),
  "High-ash coal": ultimate([41, 2.8, 7.5, 0.9, 0.5, 37.3, 10]),
  "Sub-bituminous coal": ultimate([50, 3.5, 12.5, 0.7, 0.3, 5, 28]),
  Lignite: ultimate([38, 2.6, 11, 0.6, 0.8, 10, 37]),
  Bagasse: { kind: "bagasse", moisturePct: 50, ashPct: 4, brixPct: 2 },
  "Wood chips": ultimate([30, 3.6, 25.5, 0.2, 0, 0.7, 40], "biomass"),
};

/** @param {string} path @param {string} label @returns {import("../ui/fields.js").Field} */
const share = (path, label) => ({ path, label, quantity: "percent" });

const ELEMENTS = [
  share("carbonPct", "Carbon"),
  share("hydrogenPct", "Hydrogen"),
  share("oxygenPct", "Oxygen"),
  share("nitrogenPct", "Nitrogen"),
  share("sulphurPct", "Sulphur"),
];

/** @param {{form: import("../ui/fields.js").Form, path: string, own?: Api.Fuel, optional?: boolean}} props `own` is the boiler's fuel */
export function FuelFields({ form, path, own, optional }) {
  /** @type {Api.Fuel | undefined} */
  const fuel = at(form.value, path);
  /** @type {Record<string, Api.Fuel | undefined>} */
  const presets = {
    ...(optional && { "Not known": undefined }),
    ...(own && { "As defined for this boiler": own }),
    ...FUEL_PRESETS,
  };
  const analysis = (/** @type {Api.Fuel | undefined} */ given) =>
    JSON.stringify(given && { ...given, flowKgPerS: undefined });
  const chosen = Object.keys(presets).find((name) => analysis(presets[name]) === analysis(fuel)) ?? "Own analysis";
  const choose = (/** @type {string} */ name) =>
    form.set(path, presets[name] && { ...presets[name], flowKgPerS: fuel?.flowKgPerS });
  /** @type {import("../ui/fields.js").Field[]} */
  const fields = [
    {
      path: "basis",
      label: "Basis",
      choices: [
        ["", "As received"],
        ["dry", "Dry"],
        ["dry-ash-free", "Dry, ash-free"],
      ],
    },
    share("moisturePct", "Moisture"),
    share("ashPct", "Ash"),
    ...(fuel?.kind === "bagasse" ? [share("brixPct", "Brix")] : [...ELEMENTS, share("volatilePct", "Volatiles")]),
    { path: "gcvKjPerKg", label: "Measured GCV", quantity: "heatPerMass" },
    { path: "ncvKjPerKg", label: "Measured NCV", quantity: "heatPerMass" },
  ];
  return html`<${Fields} form=${form} under=${path} fields=${fuel && fuel.kind !== "gas" ? fields : []}>
    <label class="field wide">
      <span>Fuel</span>
      <${Select}
        name="preset"
        value=${chosen}
        choices=${Object.keys(presets).map((name) => [name, name])}
        onChange=${choose}
      />
      ${Object.hasOwn(FUEL_PRESETS, chosen) && html`<small>Typical figures. Type the laboratory's over them.</small>`}
    </label>
  <//>`;
}
