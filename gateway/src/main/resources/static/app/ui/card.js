import { downloadCsv } from "../core/csv.js";
import { route } from "../core/route.js";
import { html } from "../vendor.js";
import { Icon } from "./icon.js";

/**
 * @param {object} props
 * @param {string} props.title
 * @param {string} [props.about]
 * @param {() => import("../core/csv.js").Cell[][]} [props.csv] what the card shows, as rows
 * @param {unknown} [props.tools]
 * @param {unknown} props.children
 */
export function Card({ title, about, csv, tools, children }) {
  const [, boiler, , surface] = route.value.parts;
  const file = [boiler, surface, title].filter(Boolean).join(" ");
  return html`<section class="card" aria-label=${title}>
    <header>
      <div>
        <h2>${title}</h2>
        ${about && html`<p class="muted">${about}</p>`}
      </div>
      <div class="tools">
        ${tools}
        ${csv && html`<button type="button" class="quiet" onClick=${() => downloadCsv(file, csv())}><${Icon} name="download" />CSV</button>`}
      </div>
    </header>
    ${children}
  </section>`;
}

/** @typedef {{label: string, value: string, detail?: string | false | null}} Stat */

/** A row of headline figures. @param {{items: (Stat | false | null | undefined)[]}} props */
export function Stats({ items }) {
  return html`<dl class="stats">
    ${items.map(
      (item) =>
        item &&
        html`<div>
          <dt>${item.label}</dt>
          <dd>${item.value}</dd>
          ${item.detail && html`<dd class="detail">${item.detail}</dd>`}
        </div>`,
    )}
  </dl>`;
}
