// A locked-down browser refuses storage. The dashboard then works until its tab is closed.

/** @param {string} name */
export function recall(name) {
  try {
    return localStorage.getItem(`fireside.${name}`);
  } catch {
    return null;
  }
}

/** @param {string} name @param {string | null} value */
export function remember(name, value) {
  try {
    if (value === null) localStorage.removeItem(`fireside.${name}`);
    else localStorage.setItem(`fireside.${name}`, value);
  } catch {
    // See above.
  }
}
