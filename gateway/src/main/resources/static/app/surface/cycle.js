import { ChartCard } from "../charts/chart.js";
import { describe, words } from "../core/names.js";
import { amount } from "../core/quantities.js";
import { duration } from "../core/time.js";
import { Stats } from "../ui/card.js";
import { Notice } from "../ui/messages.js";
import { html } from "../vendor.js";

/** Cost against interval, with the optimum and today's practice. @param {{cycle: Api.Cycle}} props */
export function Cycle({ cycle: { sequence, optimum, practice, costKw } }) {
  // The practice's cost lies on the curve's axis only where the curve is of cost too.
  const ofCost = optimum.objective === "least-cost";
  const yLabel = ofCost ? "Cost as fuel heat" : `Objective: ${words(optimum.objective).toLowerCase()}`;
  /** @type {import("../charts/spec.js").Spec} */
  const spec = {
    x: optimum.curve.intervalS,
    xLabel: "Interval between blows",
    xQuantity: "hours",
    yLabel,
    quantity: "heatFlow",
    including: [0, 0],
    series: [{ label: yLabel, values: optimum.curve.objectiveKw }],
    marks: [
      { x: optimum.intervalS, y: optimum.objectiveKw, label: "Optimum" },
      ...(practice ? [{ x: practice.intervalS, y: ofCost ? practice.costKw : null, label: "Today's practice" }] : []),
    ],
  };
  const limits = optimum.bindingLimits
    .map((limit) => describe(limit, null).label.replace("Min", "shortest").replace("Max", "longest"))
    .join(" and ");
  const describeCycle = (/** @type {number} */ blowingS, /** @type {Api.Figure} */ cost) =>
    `for ${duration(blowingS)}, costing ${amount(cost, "heatFlow")}`;
  return html`<${ChartCard}
    title="Cost against interval, sequence “${sequence}”"
    about="Fouling, steam and wear at mean load, each interval with its best duration."
    spec=${spec}
  >
    <${Stats}
      items=${[
        {
          label: limits ? `Optimum, at the ${limits} allowed` : "Optimum",
          value: `Every ${duration(optimum.intervalS)}`,
          detail: describeCycle(optimum.blowingS, costKw),
        },
        practice && {
          label: "Today's practice",
          value: `Every ${duration(practice.intervalS)}`,
          detail: describeCycle(practice.durationS, practice.costKw),
        },
        practice?.costKw != null &&
          costKw !== null && {
            label: "To be saved",
            value: amount(practice.costKw - costKw, "heatFlow"),
            detail: "of fuel heat, by the model",
          },
      ]}
    />
    ${!optimum.pays && html`<${Notice} tone="attention">On these curves, this sequence costs more than it saves.<//>`}
  <//>`;
}
