// Reads and changes a JSON value by a path such as "fuels.0.ashPct".

/** @param {any} value @param {string} path @returns {any} */
export function at(value, path) {
  return path.split(".").reduce((parent, key) => parent?.[key], value);
}

/**
 * A copy with one part replaced. Undefined removes the part, and with it any object that this leaves empty.
 * @param {any} value @param {string} path @param {unknown} part @returns {any}
 */
export function changed(value, path, part) {
  const [key, ...rest] = path.split(".");
  const child = rest.length ? changed(value?.[key], rest.join("."), part) : part;
  if (Array.isArray(value)) {
    return child === undefined && !rest.length ? value.toSpliced(Number(key), 1) : value.with(Number(key), child ?? {});
  }
  const copy = { ...value, [key]: child };
  if (child === undefined) delete copy[key];
  return Object.keys(copy).length ? copy : undefined;
}
