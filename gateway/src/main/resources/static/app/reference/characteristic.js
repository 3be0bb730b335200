import { ChartCard } from "../charts/chart.js";
import { band } from "../charts/spec.js";
import { amount, fixed, significant } from "../core/quantities.js";
import { useResource } from "../core/resource.js";
import { boilerPath, withQuery } from "../core/route.js";
import { period } from "../core/time.js";
import { signalsLink } from "../set-up/missing.js";
import { Stats } from "../ui/card.js";
import { addressChoice } from "../ui/choice.js";
import { Notes, Warnings } from "../ui/messages.js";
import { chosenRange, RangeBar, rangeQuery } from "../ui/range.js";
import { Loaded } from "../ui/states.js";
import { html } from "../vendor.js";
import { axesOf } from "./characteristic-axes.js";
import { Comparison } from "./comparison.js";

/** @param {Api.Characteristic} fit @param {string} zone */
function show(fit, zone) {
  const { curve, points, basis } = fit;
  const axes = axesOf(fit);
  const pointsThat = (/** @type {boolean} */ used) =>
    points.fuel.map((fuel, row) => (points.used[row] === used ? fuel : null));
  /** @type {import("../charts/spec.js").Spec} */
  const spec = {
    ...axes,
    x: curve.load,
    height: 360,
    series: [
      { label: "Points", x: points.load, values: pointsThat(true), look: "points" },
      { label: "Left out", x: points.load, values: pointsThat(false), look: "hollow" },
      { label: "Characteristic", values: curve.fuel },
      ...band("95 % band", curve.lower, curve.upper),
    ],
  };
  const term = (/** @type {number} */ coefficient) =>
    `${coefficient < 0 ? "−" : "+"} ${significant(Math.abs(coefficient), 5)}`;
  const equation = `Fuel = ${significant(fit.a, 5)} ${term(fit.b)} × load ${term(fit.c)} × load², with fuel in ${basis.fuelUnit} and load in ${basis.loadUnit}.`;
  return html`<${Warnings} items=${fit.warnings} />
    <${Stats}
      items=${[
        {
          label: "Most economic load",
          value: amount(fit.mostEconomicLoad, axes.xQuantity),
          detail: fit.mostEconomicAtLimit && "at the end of the range seen",
        },
        { label: "Scatter", value: amount(fit.scatterPct, "percent"), detail: "of a point about the curve" },
        { label: "Points", value: fixed(fit.pointsUsed), detail: fit.from && period(fit, zone) },
      ]}
    />
    <${ChartCard} title="Energy characteristic" about=${equation} spec=${spec} />
    <${Notes} items=${fit.notes} />`;
}

/** @param {{boiler: Api.Boiler}} props */
export function Characteristic({ boiler }) {
  const range = chosenRange(boiler, "quarter");
  const [against, control] = addressChoice("against", "Against", [
    ["", "Usual load"],
    ["electric-load", "Power"],
    ["steam-flow", "Steam"],
    ["useful-heat", "Useful heat"],
  ]);
  // Without a range the API may fall back on tests or a stored characteristic.
  const query = { ...(range.preset !== "quarter" && rangeQuery(range)), against };
  const fit = useResource(withQuery(`${boilerPath(boiler)}/characteristic`, query));
  return html`<${RangeBar} range=${range} presets=${["month", "quarter", "year"]} zone=${boiler.timeZone}>${control}<//>
    <${Loaded} resource=${fit} unusable="No characteristic from this data" action=${signalsLink(boiler)}>
      ${(/** @type {Api.Characteristic} */ data) => html`${show(data, boiler.timeZone)}<${Comparison} boiler=${boiler} query=${query} />`}
    <//>`;
}
