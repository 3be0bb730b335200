import { amend, route } from "../core/route.js";
import { html } from "../vendor.js";

/** @param {{label: string, value?: string, choices: [string, string][], onChange: (value: string) => void}} props */
export function Choice({ label, value, choices, onChange }) {
  return html`<div class="choice" role="group" aria-label=${label}>
    ${choices.map(([choice, text]) => html`<button type="button" aria-pressed=${choice === value} onClick=${() => onChange(choice)}>${text}</button>`)}
  </div>`;
}

/**
 * A choice that is kept in the address. The first is the default.
 * @param {string} name @param {string} label @param {[string, string][]} choices
 * @returns {[string, unknown]} the value and its control
 */
export function addressChoice(name, label, choices) {
  const [value] = choices.find(([choice]) => choice === route.value.query[name]) ?? choices[0];
  const onChange = (/** @type {string} */ choice) => amend({ [name]: choice });
  return [value, html`<${Choice} label=${label} value=${value} choices=${choices} onChange=${onChange} />`];
}
