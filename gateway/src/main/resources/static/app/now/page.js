import { boilerPath, link, route } from "../core/route.js";
import { clock, dateTime, duration } from "../core/time.js";
import { NoHistory, NoSurfaces } from "../set-up/missing.js";
import { Card } from "../ui/card.js";
import { Icon } from "../ui/icon.js";
import { Badge, Notice } from "../ui/messages.js";
import { Page } from "../ui/page.js";
import { Loaded } from "../ui/states.js";
import { html } from "../vendor.js";
import { AdviceLog } from "./advice-log.js";
import { AdviceCard, AdviceLine } from "./advice.js";
import { GasPath } from "./gas-path.js";
import { LastDay } from "./last-day.js";
import { byUrgency, freshness, useAdvice } from "./live.js";

/** @param {{boiler: Api.Boiler, ageS: number}} props */
function Stale({ boiler, ageS }) {
  return html`<section class="advice alarm stale" role="alert">
    <div>
      <p class="verdict"><${Icon} name="warning" />Stale data</p>
      <p class="reason">
        The newest sample is ${duration(ageS)} old, from ${dateTime(boiler.historyTo, boiler.timeZone)}. Advice needs
        fresh data.
      </p>
      <div class="tools">
        <a class="button" href=${link(boilerPath(boiler), { at: boiler.historyTo })}>Look at the end of the history</a>
        <a class="button" href=${link(`${boilerPath(boiler)}/set-up`)}>Check the tags</a>
      </div>
    </div>
  </section>`;
}

/** @param {import("../core/session.js").PageProps} props */
export function NowPage({ boiler, session }) {
  const { at } = route.value.query;
  const resource = useAdvice(boiler, at);
  if (!boiler.historyTo)
    return html`<${Page} title=${boiler.name} boiler=${boiler}><${NoHistory} boiler=${boiler} /><//>`;
  if (boiler.surfaces.length === 0)
    return html`<${Page} title=${boiler.name} boiler=${boiler}><${NoSurfaces} boiler=${boiler} /><//>`;

  const live = resource.data && !at && !resource.error && !freshness(boiler, resource.data).stale;
  const show = (/** @type {Api.BoilerAdvice} */ answer) => {
    const { stale, ahead, ageS } = freshness(boiler, answer);
    const sorted = byUrgency(answer.advice);
    const large = sorted.filter((advice, place) => place === 0 || advice.action === "BLOW");
    const shared = { boiler, now: answer.at, mayDecide: session.mayOperate && live, onDecided: resource.reload };
    return html` ${at && html`<${Notice} tone="attention"><strong>Not live.</strong> This is ${dateTime(answer.at, boiler.timeZone)}. <a href=${link(boilerPath(boiler))}>Back to now</a><//>`}
      ${!at && ahead && html`<${Notice} tone="attention">The newest sample lies ${duration(-ageS)} in the future. Check the clock and the time zone of the data's source.<//>`}
      <div class="stack ${resource.error ? "outdated" : ""}">
        ${
          stale && !at
            ? html`<${Stale} boiler=${boiler} ageS=${ageS} />`
            : sorted.map(
                (advice) =>
                  html`<${large.includes(advice) ? AdviceCard : AdviceLine}
                    key=${advice.surface}
                    advice=${advice}
                    ...${shared}
                  />`,
              )
        }
        <div class="columns">
          <${Card} title="Gas path"><${GasPath} boiler=${boiler} advice=${answer.advice} /><//>
          <${LastDay} boiler=${boiler} to=${at ? answer.at : boiler.historyTo} />
        </div>
      </div>
      ${!at && html`<${AdviceLog} boiler=${boiler} revision=${answer.advice.map(({ id, verdict }) => `${id} ${verdict}`).join()} />`}`;
  };
  const tools =
    live && html`<${Badge} icon="check">Live, newest sample ${clock(boiler.historyTo, boiler.timeZone)}<//>`;
  return html`<${Page} title=${boiler.name} boiler=${boiler} tools=${tools}
    ><${Loaded} resource=${resource}>${show}<//><//
  >`;
}
