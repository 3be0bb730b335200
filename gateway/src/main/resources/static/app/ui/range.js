import { amend, route } from "../core/route.js";
import { DAY_MS, HOUR_MS, iso, period } from "../core/time.js";
import { html } from "../vendor.js";
import { Choice } from "./choice.js";
import { IconButton } from "./icon.js";

/** @typedef {{from: number, to: number, preset?: string}} Range */

const PRESETS = {
  hour: { label: "Hour", ms: HOUR_MS },
  day: { label: "Day", ms: DAY_MS },
  week: { label: "Week", ms: 7 * DAY_MS },
  month: { label: "4 weeks", ms: 28 * DAY_MS },
  quarter: { label: "90 days", ms: 90 * DAY_MS },
  year: { label: "Year", ms: 365 * DAY_MS },
};

/** @typedef {keyof typeof PRESETS} Preset */

/**
 * The range in the address: fixed by `from` and `to`, or else the `last` part of the history, which follows new data.
 * @param {Api.Boiler} boiler @param {Preset} usual @returns {Range}
 */
export function chosenRange(boiler, usual) {
  const { from = "", to = "", last = "" } = route.value.query;
  if (Date.parse(from) < Date.parse(to)) return { from: Date.parse(from), to: Date.parse(to) };
  const preset = Object.hasOwn(PRESETS, last) ? /** @type {Preset} */ (last) : usual;
  const end = Date.parse(boiler.historyTo ?? iso(Date.now()));
  return { from: Math.max(end - PRESETS[preset].ms, Date.parse(boiler.historyFrom ?? iso(0))), to: end, preset };
}

/**
 * For a request that is too dear to repeat with each new sample: a range that follows the history moves only hourly.
 * @param {Range} range
 */
export function steadyQuery({ from, to, preset }) {
  if (!preset) return { from: iso(from), to: iso(to) };
  const end = Math.ceil(to / HOUR_MS) * HOUR_MS;
  return { from: iso(Math.floor(from / HOUR_MS) * HOUR_MS), to: iso(end) };
}

/** @param {number} from @param {number} to */
export function showRange(from, to) {
  const spare = Math.max(0, HOUR_MS - (to - from)) / 2;
  const toMinute = (/** @type {number} */ ms) => iso(Math.round(ms / 60_000) * 60_000);
  amend({ from: toMinute(from - spare), to: toMinute(to + spare), last: null });
}

/** @param {{range: Range, presets: Preset[], zone: string, children?: unknown}} props */
export function RangeBar({ range, presets, zone, children }) {
  const { from, to } = range;
  const half = (to - from) / 2;
  const choices = presets.map((preset) => [preset, PRESETS[preset].label]);
  return html`<div class="toolbar">
    <${Choice}
      label="Range"
      value=${range.preset}
      choices=${choices}
      onChange=${(/** @type {string} */ last) => amend({ last, from: null, to: null })}
    />
    <div class="choice" role="group" aria-label="Move and zoom">
      <${IconButton} name="earlier" label="Earlier" onClick=${() => showRange(from - half, to - half)} />
      <${IconButton} name="subtract" label="Zoom out" onClick=${() => showRange(from - half, to + half)} />
      <${IconButton} name="add" label="Zoom in" onClick=${() => showRange(from + half / 2, to - half / 2)} />
      <${IconButton} name="later" label="Later" onClick=${() => showRange(from + half, to + half)} />
    </div>
    <span class="muted">${period(range, zone)}</span>
    <div class="tools">${children}</div>
  </div>`;
}
