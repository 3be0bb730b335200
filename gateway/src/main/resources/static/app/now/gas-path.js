import { surfaceName } from "../core/names.js";
import { amount } from "../core/quantities.js";
import { link, surfacePath } from "../core/route.js";
import { html } from "../vendor.js";
import { stateOf } from "./live.js";

const TILE = { width: 184, height: 132, pitch: 148 };
const FURNACE_X = 38;
const HEATER_X = 470;
const LEAST_HEIGHT = 350;
const LONGEST_NAME = 18;

/** @param {{boiler: Api.Boiler, advice: Api.Advice, x: number, middle: number}} props */
function Tile({ boiler, advice, x, middle }) {
  const { label, tone } = stateOf(advice);
  const { surface, cleanliness } = advice;
  const name = surfaceName(surface);
  const track = TILE.width - 28;
  return html`<a href=${link(surfacePath(boiler, surface))} class="tile ${tone} ${cleanliness === null ? "blank" : ""}">
    <title>${name}</title>
    <g transform="translate(${x} ${middle - TILE.height / 2})">
      <rect class="face" width=${TILE.width} height=${TILE.height} rx="8" />
      <text x="14" y="26" class="name"
        >${name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name}</text
      >
      <text x="14" y="74" class="value"
        >${amount(cleanliness, "share", 0)}<tspan dx="7">${cleanliness === null ? "no value" : "clean"}</tspan></text
      >
      <rect class="track" x="14" y="86" width=${track} height="8" rx="2" />
      <rect class="level" x="14" y="86" width=${track * Math.min(1, Math.max(0, cleanliness ?? 0))} height="8" rx="2" />
      <text x="14" y="118" class="action">${label}</text>
    </g>
  </a>`;
}

/** A schematic two-pass boiler, with a tile for each surface that is monitored. @param {{boiler: Api.Boiler, advice: Api.Advice[]}} props */
export function GasPath({ boiler, advice }) {
  const isFurnace = (/** @type {Api.Advice} */ each) =>
    boiler.surfaces.some(({ id, kind }) => id === each.surface && kind === "furnace");
  const furnaces = advice.filter(isFurnace);
  const heaters = advice.filter((each) => !isFurnace(each));
  const height = Math.max(LEAST_HEIGHT, heaters.length * TILE.pitch + 40, furnaces.length * TILE.pitch + 200);
  const floor = height - 38;
  const lowest = floor - 34;
  const rows = (heaters.length ? heaters : [null]).map(
    (_, place, all) => lowest - (all.length - 1 - place) * TILE.pitch,
  );
  const ducts = rows.map((y) => `M390 ${lowest}H439V${y}H687V${lowest}H740`).join("");

  return html`<svg
    class="gas-path"
    viewBox="0 0 780 ${height}"
    role="group"
    aria-label="The gas path, from the furnace to the stack"
  >
    <path class="duct" d=${ducts} />
    <path
      class="casing"
      d="M20 8H408V${floor - 10}L368 ${floor + 32}H340L300 ${floor - 10}V104H214L240 130V${floor - 22}L164 ${floor + 32}H96L20 ${floor - 22}Z"
    />
    <path class="casing" d="M728 8H760L774 ${floor + 32}H714Z" />
    <path
      class="tubes"
      d="M236 8V70a6 6 0 0 0 12 0V22a6 6 0 0 1 12 0V70a6 6 0 0 0 12 0V22a6 6 0 0 1 12 0V70a6 6 0 0 0 12 0V8"
    />
    <path
      class="tubes"
      d="M408 160H320a6 6 0 0 0 0 12H388a6 6 0 0 1 0 12H320a6 6 0 0 0 0 12H388a6 6 0 0 1 0 12H320a6 6 0 0 0 0 12H408"
    />
    <path
      class="flow"
      d="M130 92V72q0-24 24-24h52m-8-7 8 7-8 7M324 48h6q24 0 24 24v40m-7-8 7 8 7-8M744 190V120m-7 8 7-8 7 8"
    />
    <text x="354" y="146">Economiser</text>
    <text x="744" y=${floor + 6}>Stack</text>
    ${furnaces.length === 0 && html`<text x="130" y="196">Furnace</text><text x="130" y="218" class="faint">not monitored</text>`}
    ${heaters.length === 0 && html`<text x="561" y=${lowest - 46}>Air preheater</text><text x="561" y=${lowest - 24} class="faint">not monitored</text>`}
    ${furnaces.map((each, place) => html`<${Tile} boiler=${boiler} advice=${each} x=${FURNACE_X} middle=${204 + place * TILE.pitch} />`)}
    ${heaters.map((each, place) => html`<${Tile} boiler=${boiler} advice=${each} x=${HEATER_X} middle=${rows[place]} />`)}
  </svg>`;
}
