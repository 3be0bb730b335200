import { words } from "../core/names.js";
import { amount, figure } from "../core/quantities.js";
import { Card, Stats } from "../ui/card.js";
import { Notes, Warnings } from "../ui/messages.js";
import { html } from "../vendor.js";
import { chosenBasis } from "./basis.js";
import { Waterfall } from "./waterfall.js";

/** @param {{result: Api.Efficiency}} props */
export function Result({ result }) {
  const { net, name, control } = chosenBasis();
  const stat = (/** @type {string} */ label, /** @type {Api.EfficiencyFigure | null} */ found) =>
    found && {
      label,
      value: amount(net ? found.ncvPct : found.gcvPct, "percent"),
      detail: `± ${figure(net ? found.ncvUncertaintyPoints : found.gcvUncertaintyPoints, "percent")} points`,
    };
  const losses = result.losses.map((loss) => ({ label: words(loss.name), pct: net ? loss.ncvPct : loss.gcvPct }));
  return html`<${Card} title="Efficiency on ${name}" tools=${control}>
      <${Stats}
        items=${[
          stat("Loss method", result.lossMethod),
          stat("Direct method", result.directMethod),
          result.operationalPct !== null && {
            label: "Operational",
            value: amount(result.operationalPct, "percent"),
            detail: "direct over loss method",
          },
        ]}
      />
    <//>
    <${Warnings} items=${result.warnings} />
    ${result.lossMethod && html`<${Waterfall} about="By the loss method, on ${name}." losses=${losses} />`}
    <${Notes} items=${result.assumptions} />`;
}
