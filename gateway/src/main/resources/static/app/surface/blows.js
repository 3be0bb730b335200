import { useResource } from "../core/resource.js";
import { boilerPath } from "../core/route.js";
import { Badge, Notes, Warnings } from "../ui/messages.js";
import { TableCard, timeColumn } from "../ui/table.js";
import { html } from "../vendor.js";
import { Review } from "./review.js";

/** @param {Api.Blow} blow */
function outcome({ noEffect, settled, netGainKj }) {
  if (noEffect) return "No effect";
  if (netGainKj === null) return "Not scored";
  if (!settled) return "Still gaining";
  return netGainKj < 0 ? "Did not pay" : "Paid";
}

/** @param {import("./page.js").SurfaceProps} props */
export function Blows({ boiler, path }) {
  const currency = useResource(boilerPath(boiler)).data?.prices?.currency;
  /** @type {import("../ui/table.js").Column<Api.Blow>[]} */
  const columns = [
    timeColumn("Start", (blow) => blow.start, boiler.timeZone),
    { label: "Sequence", value: (blow) => blow.sequence },
    { label: "Duration", value: (blow) => blow.durationS, quantity: "minutes" },
    { label: "Before", value: (blow) => blow.cleanlinessBefore, quantity: "share" },
    { label: "After", value: (blow) => blow.cleanlinessAfter, quantity: "share" },
    { label: "Steam", value: (blow) => blow.steamKg, quantity: "mass" },
    { label: "Fuel saved", value: (blow) => blow.fuelSavedKj, quantity: "heat" },
    { label: "Net gain", value: (blow) => blow.netGainKj, quantity: "heat" },
  ];
  if (currency) columns.push({ label: `In ${currency}`, value: (blow) => blow.netGainMoney, quantity: "number" });
  columns.push({
    label: "Outcome",
    value: outcome,
    show: (blow) =>
      blow.noEffect ? html`<${Badge} tone="attention" icon="warning">${outcome(blow)}<//>` : outcome(blow),
  });

  return html`<${Review} boiler=${boiler} path="${path}/blows" unusable="No blows to score">
    ${(/** @type {Api.Blows} */ { blows, findings, notes }) =>
      html` <${Warnings} items=${findings} />
        <${TableCard}
          title="Scored blows"
          about="Cleanliness before and after each blow, and its gain against skipping it."
          columns=${columns}
          rows=${blows.toReversed()}
          empty="There was no blow in this range."
        />
        <${Notes} items=${notes} />`}
  <//>`;
}
