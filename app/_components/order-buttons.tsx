import type { ReactNode } from "react";

interface Props {
  /** What is moved, for a screen reader. */
  name: string;
  index: number;
  length: number;
  onMove(index: number): void;
}

/** At an end of the list a button is only marked as disabled, so that it keeps the keyboard's focus. */
export function OrderButtons({ name, index, length, onMove }: Props): ReactNode {
  return (["up", "down"] as const).map((way) => {
    const target = way === "up" ? index - 1 : index + 1;
    const possible = target >= 0 && target < length;
    return (
      <button
        key={way}
        type="button"
        className="button px-2.5 aria-disabled:cursor-default aria-disabled:opacity-40"
        aria-label={`Move ${name} ${way}`}
        aria-disabled={!possible}
        onClick={() => possible && onMove(target)}
      >
        {way === "up" ? "↑" : "↓"}
      </button>
    );
  });
}
