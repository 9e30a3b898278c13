/** Points out of `from` as points out of `to`, to the hundredth. Less than full never rounds up to full. */
export function scaleScore(score: number, from: number, to: number): number {
  const [earned, possible, target] = [score, from, to].map((points) => Math.round(points * 100));
  const scaled = Math.round((earned * target) / possible);
  return (earned < possible ? Math.max(0, Math.min(scaled, target - 1)) : scaled) / 100;
}
