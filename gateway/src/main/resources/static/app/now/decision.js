import { call } from "../core/api.js";
import { useAction } from "../core/resource.js";
import { boilerPath } from "../core/route.js";
import { typed } from "../ui/fields.js";
import { Icon } from "../ui/icon.js";
import { Failure } from "../ui/messages.js";
import { html, useState } from "../vendor.js";

/** The blowers often start within seconds of the decision. */
const SECOND_LOOK_MS = 3000;

/** @param {import("./advice.js").Props} props */
export function Decision({ boiler, advice, mayDecide, onDecided }) {
  const [note, setNote] = useState("");
  const action = useAction();
  const decide = (/** @type {string} */ verdict) =>
    action.run(async () => {
      const body = { verdict, note: note.trim() || undefined };
      await call(`${boilerPath(boiler)}/advice-log/${advice.id}/decision`, { method: "PUT", body }).finally(onDecided);
      setTimeout(onDecided, SECOND_LOOK_MS);
    });

  if (advice.verdict === "ACCEPTED") {
    const next = boiler.simulated ? "" : " Start the blowers from the control system.";
    return html`<p class="decided" role="status">Accepted.${next}</p>`;
  }
  return html`<div class="decision">
      ${advice.verdict && html`<p class="decided" role="status">Declined.</p>`}
      ${
        mayDecide &&
        html` <button type="button" class="primary large" disabled=${action.busy} onClick=${() => decide("ACCEPTED")}>
            <${Icon} name="check" />Accept${advice.verdict && " after all"}
          </button>
          ${!advice.verdict && html`<button type="button" class="large" disabled=${action.busy} onClick=${() => decide("DECLINED")}>Decline</button>`}
          <input
            type="text"
            name="note"
            aria-label="Note"
            placeholder="Note (optional)"
            maxlength="500"
            value=${note}
            onInput=${typed(setNote)}
          />`
      }
    </div>
    <${Failure} error=${action.error} />`;
}
