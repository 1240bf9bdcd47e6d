import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Address } from "./address.ts";

/** Keys are written in the source, and never come from data, which bounds both. */
const remembered = new Map<string, unknown>();
const listScrolls = new Map<string, number>();

/** State that is still there when the user comes back to a view. Without a key, it is plain state. */
export function useRemembered<T>(key: string | undefined, initial: T): [T, (value: T) => void] {
  const [value, setValue] = useState(key !== undefined && remembered.has(key) ? (remembered.get(key) as T) : initial);
  return [
    value,
    (next) => {
      if (key !== undefined) remembered.set(key, next);
      setValue(next);
    },
  ];
}

/** Keeps focus and scroll through an update. On a move to another view, focuses it, and scrolls a list to where it was left. */
export function usePlace(address: Address, list: string | undefined): void {
  const shown = useRef({ address, list });
  // Read before the render reaches the document.
  const focused = document.activeElement;
  const scrolled = scrollY;
  if (shown.current.address !== address && shown.current.list) listScrolls.set(shown.current.list, scrolled);

  useLayoutEffect(() => {
    if (shown.current.address !== address) {
      shown.current = { address, list };
      document.querySelector("main")?.focus({ preventScroll: true });
      scrollTo(0, (list && listScrolls.get(list)) || 0);
    } else {
      // A row that moves loses its focus in some browsers, and in others the page scrolls after it.
      if (focused instanceof HTMLElement && document.activeElement !== focused) focused.focus({ preventScroll: true });
      if (scrollY !== scrolled) scrollTo(scrollX, scrolled);
    }
  });
}
