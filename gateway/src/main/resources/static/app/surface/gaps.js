import { capital } from "../core/names.js";

/** Each run of rows that have no cleanliness, with its reason. @param {Api.Condition} condition */
export function gapsOf({ time, status, cleanliness, statusMeanings }) {
  const stepMs = time.length > 1 ? Date.parse(time[1]) - Date.parse(time[0]) : 0;
  /** @type {{from: number, to: number, label: string}[]} */
  const gaps = [];
  status.forEach((code, row) => {
    if (cleanliness[row] !== null) return;
    const from = Date.parse(time[row]) - stepMs / 2;
    const label = capital(statusMeanings[code] ?? code);
    const last = gaps.at(-1);
    if (last?.to === from && last.label === label) last.to += stepMs;
    else gaps.push({ from, to: from + stepMs, label });
  });
  return gaps;
}

/** The time lost to each reason, the longest first. @param {ReturnType<typeof gapsOf>} gaps */
export function gapTotals(gaps) {
  /** @type {Map<string, number>} */
  const seconds = new Map();
  gaps.forEach(({ from, to, label }) => seconds.set(label, (seconds.get(label) ?? 0) + (to - from) / 1000));
  return [...seconds].sort((one, other) => other[1] - one[1]);
}
