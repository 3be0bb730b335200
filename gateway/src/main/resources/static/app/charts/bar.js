import { html } from "../vendor.js";

/** A horizontal bar between two values, on a scale from `least` to `most`. @param {{from?: number, to: number, least?: number, most: number, look?: string}} props */
export function Bar({ from = 0, to, least = 0, most, look = "" }) {
  const position = (/** @type {number} */ value) =>
    Math.min(100, Math.max(0, (100 * (value - least)) / (most - least || 1)));
  const [left, right] = [position(Math.min(from, to)), position(Math.max(from, to))];
  return html`<span class="bar ${look}" aria-hidden="true"
    ><span style=${{ left: `${left}%`, width: `${right - left}%` }}></span
  ></span>`;
}
