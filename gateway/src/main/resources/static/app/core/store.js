import { useLayoutEffect, useState } from "../vendor.js";

/**
 * A value that components can follow.
 * @template T
 */
export class Store extends EventTarget {
  /** @param {T} value */
  constructor(value) {
    super();
    this.value = value;
  }

  /** @param {T} value */
  set(value) {
    this.value = value;
    this.dispatchEvent(new Event("change"));
  }
}

/**
 * @template T
 * @param {Store<T>} store
 */
export function useStore(store) {
  const [, redraw] = useState({});
  useLayoutEffect(() => {
    const changed = () => redraw({});
    store.addEventListener("change", changed);
    return () => store.removeEventListener("change", changed);
  }, [store]);
  return store.value;
}
