import { link, route } from "../core/route.js";
import { html, useEffect } from "../vendor.js";
import { Badge } from "./messages.js";

/** @typedef {{id: string, label: string, component: (props: any) => unknown}} View */

/** @param {{title: string, boiler?: Api.Boiler, tools?: unknown, children: unknown}} props */
export function Page({ title, boiler, tools, children }) {
  const context = boiler && boiler.name !== title ? boiler.name : "";
  useEffect(() => {
    document.title = [title, context, "Fireside"].filter(Boolean).join(" · ");
  }, [title, context]);
  return html`<div class="page-head">
      <h1>${title}</h1>
      ${boiler?.simulated && html`<${Badge}>Simulated<//>`}
      ${boiler && html`<span class="muted">Times in ${boiler.timeZone}</span>`}
      <div class="tools">${tools}</div>
    </div>
    ${children}`;
}

/** The tabs of a page, and the one that the address names. Other properties go to that view. @param {{views: View[]}} props */
export function Views({ views, ...props }) {
  const shown = views.find((view) => view.id === route.value.query.view) ?? views[0];
  return html`<nav class="tabs" aria-label="Views">
      ${views.map((view) => html`<a href=${link(route.value.path, { view: view.id })} aria-current=${view === shown ? "page" : undefined}>${view.label}</a>`)}
    </nav>
    <${shown.component} key=${shown.id} ...${props} />`;
}
