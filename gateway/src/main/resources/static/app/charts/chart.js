import { preferences } from "../core/preferences.js";
import { fixed, labelled, significant, unitOf } from "../core/quantities.js";
import { date, dateTime } from "../core/time.js";
import { Card } from "../ui/card.js";
import { html, uPlot, useLayoutEffect, useRef, useState } from "../vendor.js";
import { optionsOf } from "./options.js";
import { chartCsv, columnsOf } from "./spec.js";

/** @typedef {import("./spec.js").Spec} Spec */
/** @typedef {ReturnType<typeof columnsOf>} Columns */

/** The legend, which also reads out the row under the cursor. @param {{spec: Spec, columns?: Columns, row: number | null}} props */
function Legend({ spec, columns, row }) {
  const x = row === null ? undefined : columns?.x[row];
  const unit = unitOf(spec.quantity);
  const valueOf = (/** @type {number} */ index) => {
    const value = row === null ? null : columns?.series[index][row];
    return value != null && html`<b>${fixed(value, unit.digits)} ${unit.label}</b>`;
  };
  const where = (/** @type {number} */ at) => {
    if (!spec.zone) return `${significant(at)} ${unitOf(spec.xQuantity ?? "number").label}`;
    const gap = spec.gaps?.find(({ from, to }) => from <= at && at < to);
    return `${(spec.daily ? date : dateTime)(at, spec.zone)}${gap ? `: ${gap.label}` : ""}`;
  };
  return html`<figcaption>
    <strong>${labelled(spec.yLabel, spec.quantity)}</strong>
    ${spec.series.map(({ label, look = "line" }, index) => {
      if (spec.series.length === 1) return valueOf(index);
      if (look === "lower") return null;
      if (look === "upper") return html`<span><i class="key band"></i>${label.replace(", upper", "")}</span>`;
      return html`<span><i class="key ${look}"></i>${label} ${valueOf(index)}</span>`;
    })}
    <span class="where">${x !== undefined && where(x)}</span>
  </figcaption>`;
}

/** @param {{spec: Spec, onZoom?: (from: number, to: number) => void}} props */
export function Chart({ spec, onZoom }) {
  const holder = useRef(/** @type {HTMLElement | null} */ (null));
  const columns = useRef(/** @type {Columns | undefined} */ (undefined));
  const [row, onCursor] = useState(/** @type {number | null} */ (null));

  useLayoutEffect(() => {
    const element = /** @type {HTMLElement} */ (holder.current);
    const { x, series } = (columns.current = columnsOf(spec));
    const plot = new uPlot(optionsOf(spec, element.clientWidth, { onCursor, onZoom }), [x, ...series], element);
    const watcher = new ResizeObserver(() => plot.setSize({ width: element.clientWidth, height: plot.height }));
    watcher.observe(element);
    return () => {
      watcher.disconnect();
      plot.destroy();
    };
  }, [JSON.stringify(spec), preferences.value]);

  const count = spec.series.reduce((sum, { values }) => sum + values.filter((value) => value != null).length, 0);
  return html`<figure class="chart">
    <${Legend} spec=${spec} columns=${columns.current} row=${row} />
    <div
      ref=${holder}
      role="img"
      aria-label="${spec.yLabel}: a chart of ${count} values"
      style=${{ height: `${spec.height ?? 300}px` }}
    ></div>
  </figure>`;
}

/** @param {{title: string, about?: string, tools?: unknown, spec: Spec, onZoom?: (from: number, to: number) => void, children?: unknown}} props */
export function ChartCard({ title, about, tools, spec, onZoom, children }) {
  return html`<${Card} title=${title} about=${about} tools=${tools} csv=${() => chartCsv(spec)}
    ><${Chart} spec=${spec} onZoom=${onZoom} />${children}<//
  >`;
}
