import { useCallback, useState, type RefCallback } from "react";

/** The width of the element that gets the ref, in pixels. It is `guess` until that has been laid out. */
export function useWidth(guess: number): [width: number, ref: RefCallback<HTMLElement>] {
  const [width, setWidth] = useState(guess);
  const ref = useCallback((element: HTMLElement) => {
    const observer = new ResizeObserver(() => element.clientWidth > 0 && setWidth(element.clientWidth));
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return [width, ref];
}
