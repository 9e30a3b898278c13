import { useEffect, useRef, type RefObject } from "react";

/**
 * Keeps the elements that match `selector` in sight inside a scrolling box, whenever `key` changes: all of them if they
 * fit, and otherwise the one marked `data-now`. `scrollIntoView` would move the page too.
 */
export function useReveal<Box extends HTMLElement>(selector: string, key: unknown): RefObject<Box | null> {
  const ref = useRef<Box>(null);
  useEffect(() => {
    const box = ref.current;
    if (!box) return;
    // Also called at once, and when a folded result is opened.
    const observer = new ResizeObserver(() => reveal(box, selector));
    observer.observe(box);
    return () => observer.disconnect();
  }, [selector, key]);
  return ref;
}

const MARGINS = { top: 44, left: 110 };

function reveal(box: HTMLElement, selector: string): void {
  const frame = box.getBoundingClientRect();
  const all = [...box.querySelectorAll(selector)].map((element) => element.getBoundingClientRect());
  if (all.length === 0) return;
  const main = box.querySelector("[data-now]")?.getBoundingClientRect() ?? all[0];
  const shift = (from: "top" | "left", to: "bottom" | "right"): number => {
    const whole = [Math.min(...all.map((rect) => rect[from])), Math.max(...all.map((rect) => rect[to]))];
    const room = frame[to] - frame[from];
    const [start, end] = whole[1] - whole[0] <= room ? whole : [main[from], main[to]];
    if (from === "left" && end - start >= box.clientWidth) return 0;
    const margin = Math.min(MARGINS[from], (room - (end - start)) / 2);
    if (start < frame[from] + margin) return start - frame[from] - margin;
    return Math.max(0, end - frame[to] + margin);
  };
  box.scrollBy(shift("left", "right"), shift("top", "bottom"));
}
