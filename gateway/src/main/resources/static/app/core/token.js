import { recall, remember } from "./storage.js";
import { Store } from "./store.js";

export const token = new Store(recall("token"));

/** Why the user was signed out, where they did not ask for it. */
export let signOutReason = "";

/** @param {string} secret */
export function signIn(secret) {
  remember("token", secret);
  token.set(secret);
}

export function signOut(reason = "") {
  signOutReason = reason;
  remember("token", null);
  token.set(null);
}

addEventListener("storage", () => token.set(recall("token")));
