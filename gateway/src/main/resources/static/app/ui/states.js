import { html } from "../vendor.js";
import { Icon } from "./icon.js";
import { Notice } from "./messages.js";

/** @param {{title: string, action?: unknown, children?: unknown}} props */
export function Empty({ title, action, children }) {
  return html`<div class="state">
    <${Icon} name="info" />
    <h2>${title}</h2>
    <p>${children}</p>
    ${action}
  </div>`;
}

export function Loading({ label = "Loading…" }) {
  return html`<div class="state" role="status" aria-busy="true">
    <span class="spinner"></span>
    <p>${label}</p>
  </div>`;
}

/** @param {{message: string, retry: () => void}} props */
export function Broken({ message, retry }) {
  return html`<div class="state broken" role="alert">
    <${Icon} name="warning" />
    <h2>This could not be shown</h2>
    <p>${message}</p>
    <button type="button" onClick=${retry}>Try again</button>
  </div>`;
}

/**
 * Draws a resource in whichever state it is. A 422 is no fault: it says why the data supports no answer.
 * @template T
 * @param {{resource: import("../core/resource.js").Resource<T>, unusable?: string, action?: unknown, children: (data: T) => unknown}} props
 */
export function Loaded({ resource, unusable = "No answer from this data", action, children }) {
  const { data, error, loading, reload } = resource;
  if (data !== undefined) {
    return html`<div class="stack" aria-busy=${loading}>
      ${error && html`<${Notice} tone="alarm"><strong>Not updating.</strong> ${error.message}<//>`} ${children(data)}
    </div>`;
  }
  if (!error) return html`<${Loading} />`;
  if (error.status === 422) return html`<${Empty} title=${unusable} action=${action}>${error.message}<//>`;
  return html`<${Broken} message=${error.message} retry=${reload} />`;
}
