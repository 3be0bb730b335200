// What is painted on a chart besides its series.

import { toShown } from "../core/quantities.js";
import { shownX } from "./spec.js";

/** @typedef {import("uplot")} Plot */
/** @typedef {import("./spec.js").Spec} Spec */
/** @typedef {ReturnType<typeof palette>} Palette */

/** A canvas cannot use the style sheet's colours by name. */
export function palette() {
  const style = getComputedStyle(document.documentElement);
  const colour = (/** @type {string} */ name) => style.getPropertyValue(`--${name}`);
  return {
    ink: colour("ink"),
    muted: colour("muted"),
    grid: colour("grid"),
    surface: colour("surface"),
    trace: colour("trace"),
    second: colour("trace-second"),
    wash: colour("wash"),
    font: style.fontFamily,
  };
}

/** @param {Plot} plot @param {Palette} colours @param {(context: CanvasRenderingContext2D) => void} paint */
function painting({ ctx, bbox }, colours, paint) {
  ctx.save();
  ctx.beginPath();
  ctx.rect(bbox.left, 0, bbox.width, bbox.top + bbox.height);
  ctx.clip();
  ctx.font = `${13 * devicePixelRatio}px ${colours.font}`;
  ctx.textAlign = "center";
  ctx.textBaseline = "middle";
  ctx.lineWidth = devicePixelRatio;
  ctx.setLineDash([]);
  paint(ctx);
  ctx.restore();
}

/** Shades each gap, and writes its reason where there is room. @param {Plot} plot @param {Spec} spec @param {Palette} colours */
export function paintGaps(plot, { gaps = [] }, colours) {
  const { top, height } = plot.bbox;
  painting(plot, colours, (context) => {
    for (const { from, to, label } of gaps) {
      const left = plot.valToPos(from, "x", true);
      const width = plot.valToPos(to, "x", true) - left;
      context.fillStyle = colours.wash;
      context.fillRect(left, top, width, height);
      context.fillStyle = colours.muted;
      if (context.measureText(label).width < 0.9 * width) context.fillText(label, left + width / 2, top + height / 2);
    }
  });
}

/** @param {Plot} plot @param {Spec} spec @param {Palette} colours */
export function paintBlows(plot, { blows = [] }, colours) {
  const { top, height } = plot.bbox;
  const size = 4.5 * devicePixelRatio;
  painting(plot, colours, (context) => {
    context.fillStyle = colours.muted;
    for (const time of blows) {
      const x = plot.valToPos(time, "x", true);
      context.globalAlpha = 1;
      context.fill(new Path2D(`M${x} ${top}l${-size} ${-1.6 * size}h${2 * size}z`));
      context.globalAlpha = 0.25;
      context.fillRect(x - devicePixelRatio / 2, top, devicePixelRatio, height);
    }
  });
}

/** Labels stand one below another, so that near marks stay legible. @param {Plot} plot @param {Spec} spec @param {Palette} colours */
export function paintMarks(plot, spec, colours) {
  const { left, top, width, height } = plot.bbox;
  const pixel = devicePixelRatio;
  painting(plot, colours, (context) => {
    spec.marks?.forEach((mark, place) => {
      const x = plot.valToPos(shownX(spec, mark.x), "x", true);
      const onRight = x < left + 0.7 * width;
      context.fillStyle = context.strokeStyle = colours.ink;
      context.setLineDash([4 * pixel, 4 * pixel]);
      context.stroke(new Path2D(`M${x} ${top}v${height}`));
      context.textAlign = onRight ? "left" : "right";
      context.fillText(mark.label, x + (onRight ? 8 : -8) * pixel, top + (12 + 20 * place) * pixel);
      if (mark.y == null) return;
      context.beginPath();
      context.arc(x, plot.valToPos(toShown(mark.y, spec.quantity), "y", true), 5.5 * pixel, 0, 2 * Math.PI);
      context.fill();
    });
  });
}
