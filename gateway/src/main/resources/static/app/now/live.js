// A boiler's advice as it stands, and whether it can be believed.

import { useResource } from "../core/resource.js";
import { boilerPath, withQuery } from "../core/route.js";
import { secondsBetween } from "../core/time.js";

const REFRESH_MS = 10_000;
const STALE_AFTER_S = 1800;

/** Most urgent first. @type {Record<Api.Action, {label: string, tone: string, icon: import("../ui/icon.js").IconName}>} */
export const ACTIONS = {
  BLOW: { label: "Blow now", tone: "attention", icon: "blow" },
  HOLD: { label: "Due, on hold", tone: "attention", icon: "hold" },
  BLOWING: { label: "Blowing", tone: "plain", icon: "blow" },
  WAIT: { label: "Not due", tone: "plain", icon: "clock" },
  UNKNOWN: { label: "No advice", tone: "plain", icon: "unknown" },
};

/**
 * @param {Api.Boiler} boiler
 * @param {string} [at] a past instant to look at, in place of now
 * @returns {import("../core/resource.js").Resource<Api.BoilerAdvice>}
 */
export function useAdvice(boiler, at) {
  return useResource(boiler.historyTo && withQuery(`${boilerPath(boiler)}/advice`, { at }), {
    everyMs: at ? undefined : REFRESH_MS,
  });
}

/** A surface that cannot be seen needs attention, and advice that has been decided on does not. @param {Api.Advice} advice */
export function stateOf({ action, verdict, cleanliness }) {
  if (action === "UNKNOWN" && cleanliness === null)
    return { label: "No usable data", tone: "attention", icon: "warning" };
  if (action !== "BLOW" || !verdict) return ACTIONS[action];
  return verdict === "ACCEPTED"
    ? { label: "Accepted", tone: "plain", icon: "check" }
    : { label: "Due, declined", tone: "plain", icon: "close" };
}

/** @param {Api.Advice[]} advice */
export function byUrgency(advice) {
  const rank = (/** @type {Api.Advice} */ each) => Object.keys(ACTIONS).indexOf(each.action);
  const due = (/** @type {Api.Advice} */ each) => (each.dueAt ? Date.parse(each.dueAt) : Number.MAX_SAFE_INTEGER);
  return advice.toSorted((one, other) => rank(one) - rank(other) || due(one) - due(other));
}

/**
 * By the server's clock, since a tablet's may be wrong. A plant that feeds rarely sets its own limit, which the
 * server applies by giving or withholding a cleanliness.
 * @param {Api.Boiler} boiler @param {Api.BoilerAdvice} answer
 */
export function freshness(boiler, { at, advice }) {
  const ageS = secondsBetween(boiler.historyTo ?? 0, at);
  return {
    ageS,
    ahead: ageS < -STALE_AFTER_S,
    stale: ageS > STALE_AFTER_S && advice.every(({ cleanliness }) => cleanliness === null),
  };
}
