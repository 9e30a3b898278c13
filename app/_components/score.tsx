import type { ReactNode } from "react";

export function Score({ score, maxScore }: { score: number; maxScore: number }): ReactNode {
  const full = maxScore > 0 && score === maxScore;
  return (
    <span className={`font-semibold whitespace-nowrap tabular-nums ${full ? "text-good" : "text-ink"}`}>
      {score} / {maxScore}
    </span>
  );
}
