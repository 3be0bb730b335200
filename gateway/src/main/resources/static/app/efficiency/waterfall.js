import { Bar } from "../charts/bar.js";
import { figure } from "../core/quantities.js";
import { Card } from "../ui/card.js";
import { html } from "../vendor.js";

/** From the fuel's heat, loss by loss, down to the efficiency. @param {{about: string, losses: {label: string, pct: Api.Figure}[]}} props */
export function Waterfall({ about, losses }) {
  let left = 100;
  const steps = losses.flatMap(({ label, pct }) =>
    pct ? [{ label, pct: -pct, from: left, to: (left -= pct), look: "loss" }] : [],
  );
  const least = Math.max(0, Math.floor((left - (100 - left) / 3) / 5) * 5);
  const rows = [
    { label: "Heat in the fuel", pct: 100, from: least, to: 100, look: "" },
    ...steps,
    { label: "Efficiency", pct: left, from: least, to: left, look: "" },
  ];
  return html`<${Card}
    title="Where the heat goes"
    about=${about}
    csv=${() => [["Item", "Share of the fuel's heat (%)"], ...rows.map(({ label, pct }) => [label, pct])]}
  >
    <div class="waterfall">
      ${rows.map(({ label, pct, from, to, look }) => html`<div class=${look}><span>${label}</span><${Bar} from=${from} to=${to} least=${least} most=${100} look=${look} /><span>${figure(pct, "finePercent")} %</span></div>`)}
      <div class="scale muted">
        <span></span><span><span>${least} %</span><span>100 %</span></span
        ><span></span>
      </div>
    </div>
  <//>`;
}
