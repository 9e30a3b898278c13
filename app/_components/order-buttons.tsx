import type { ReactNode } from "react";
import { Button } from "./button.tsx";

interface Props {
  /** What is moved, for a screen reader. */
  name: string;
  index: number;
  length: number;
  onMove(index: number): void;
}

export function OrderButtons({ name, index, length, onMove }: Props): ReactNode {
  return (["up", "down"] as const).map((way) => {
    const target = way === "up" ? index - 1 : index + 1;
    return (
      <Button
        key={way}
        className="button px-2.5"
        aria-label={`Move ${name} ${way}`}
        disabled={target < 0 || target >= length}
        onClick={() => onMove(target)}
      >
        {way === "up" ? "↑" : "↓"}
      </Button>
    );
  });
}
