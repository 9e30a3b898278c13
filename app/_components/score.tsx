import type { ReactNode } from "react";

interface Props {
  score: number;
  maxScore: number;
  /** It may turn out lower, so it is not shown as full. */
  inDoubt?: boolean;
}

export function Score({ score, maxScore, inDoubt }: Props): ReactNode {
  const full = !inDoubt && maxScore > 0 && score === maxScore;
  return (
    <span className={`font-semibold whitespace-nowrap tabular-nums ${full ? "text-good" : "text-ink"}`}>
      {score} / {maxScore}
    </span>
  );
}
