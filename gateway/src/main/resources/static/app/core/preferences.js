import { recall, remember } from "./storage.js";
import { Store } from "./store.js";

export const preferences = new Store({
  units: recall("units") ?? "metric",
  theme: recall("theme") ?? (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light"),
});

/** @param {"units" | "theme"} name @param {string} value */
export function prefer(name, value) {
  remember(name, value);
  preferences.set({ ...preferences.value, [name]: value });
  applyTheme();
}

function applyTheme() {
  document.documentElement.dataset.theme = preferences.value.theme;
}

applyTheme();
