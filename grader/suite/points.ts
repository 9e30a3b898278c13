// Points are added as whole hundredths, so that no sum depends on its order.

export function toHundredths(points: number): number {
  return Math.round(points * 100);
}

export function totalHundredths(points: number[]): number {
  return points.reduce((sum, value) => sum + toHundredths(value), 0);
}
