// The API is metric. A value is converted only as it is shown or typed.

import { preferences } from "./preferences.js";

/** @typedef {{label: string, factor: number, digits: number, offset: number}} Unit */

const KG_PER_LB = 0.45359237;
const KJ_PER_BTU = 1.05505585262;
const KPA_PER_PSI = 6.894757293;
const M_PER_FT = 0.3048;
const MMBTU_PER_KJ = 1e-6 / KJ_PER_BTU;

export const MISSING = "–";

/** @param {string} label @returns {Unit} */
const unit = (label, factor = 1, digits = 1, offset = 0) => ({ label, factor, digits, offset });

/** Each quantity's metric unit and, where it differs, its US unit, as multiples of the API's. */
const QUANTITIES = {
  number: [unit("", 1, 2)],
  count: [unit("", 1, 0)],
  share: [unit("%", 100)],
  percent: [unit("%")],
  finePercent: [unit("%", 1, 2)],
  points: [unit("points", 1, 2)],
  minutes: [unit("min", 1 / 60, 0)],
  hours: [unit("h", 1 / 3600)],
  days: [unit("days", 1 / 86_400)],
  load: [unit("MW", 1, 0)],
  temperature: [unit("°C"), unit("°F", 1.8, 1, 32)],
  heatFlow: [unit("kW", 1, 0), unit("MMBtu/h", 3600 * MMBTU_PER_KJ, 2)],
  heat: [unit("GJ", 1e-6), unit("MMBtu", MMBTU_PER_KJ)],
  heatPerMass: [unit("kJ/kg", 1, 0), unit("Btu/lb", KG_PER_LB / KJ_PER_BTU, 0)],
  perHeat: [unit("per GJ", 1, 2), unit("per MMBtu", KJ_PER_BTU, 2)],
  mass: [unit("kg", 1, 0), unit("lb", 1 / KG_PER_LB, 0)],
  largeMass: [unit("t", 1e-3), unit("short tons", 1 / (2000 * KG_PER_LB))],
  tonnes: [unit("t"), unit("short tons", 0.5 / KG_PER_LB)],
  perTonne: [unit("per t", 1, 2), unit("per short ton", 2 * KG_PER_LB, 2)],
  flow: [unit("t/h", 3.6), unit("klb/h", 3.6 / KG_PER_LB)],
  pressure: [unit("MPa abs", 1, 2), unit("psia", 1000 / KPA_PER_PSI, 0)],
  length: [unit("m"), unit("ft", 1 / M_PER_FT)],
  area: [unit("m²", 1, 0), unit("ft²", M_PER_FT ** -2, 0)],
};

/** @typedef {keyof typeof QUANTITIES} Quantity */

/** @param {Quantity} quantity */
export function unitOf(quantity) {
  const [metric, us = metric] = QUANTITIES[quantity];
  return preferences.value.units === "us" ? us : metric;
}

/** @param {number} value in the API's unit @param {Quantity} quantity */
export function toShown(value, quantity) {
  const { factor, offset } = unitOf(quantity);
  return value * factor + offset;
}

/** @param {number} shown @param {Quantity} quantity */
export function fromShown(shown, quantity) {
  const { factor, offset } = unitOf(quantity);
  return Number(((shown - offset) / factor).toPrecision(12));
}

/** @param {number | null | undefined} value */
export function fixed(value, digits = 0) {
  if (value == null) return MISSING;
  const options = { minimumFractionDigits: digits, maximumFractionDigits: digits };
  return (Number(value.toFixed(digits)) || 0).toLocaleString("en-US", options).replace("-", "−");
}

/** For a value whose size is not known beforehand. @param {number | null | undefined} value */
export function significant(value, digits = 4) {
  return value == null
    ? MISSING
    : value.toLocaleString("en-US", { maximumSignificantDigits: digits }).replace("-", "−");
}

/** The number alone. @param {number | null | undefined} value @param {Quantity} quantity */
export function figure(value, quantity, digits = unitOf(quantity).digits) {
  return value == null ? MISSING : fixed(toShown(value, quantity), digits);
}

/** The number with its unit. @param {number | null | undefined} value @param {Quantity} quantity @param {number} [digits] */
export function amount(value, quantity, digits) {
  return value == null ? MISSING : `${figure(value, quantity, digits)}\u00a0${unitOf(quantity).label}`.trim();
}

/** @param {number | null | undefined} value @param {string | null} currency */
export function money(value, currency) {
  return value == null ? MISSING : `${fixed(value, Math.abs(value) < 10 ? 2 : 0)}\u00a0${currency ?? ""}`.trim();
}

/** @param {string} label @param {Quantity} [quantity] */
export function labelled(label, quantity) {
  return quantity && unitOf(quantity).label ? `${label} (${unitOf(quantity).label})` : label;
}
