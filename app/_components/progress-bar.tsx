import type { ReactNode } from "react";

export function ProgressBar({ label, value, max }: { label: string; value: number; max: number }): ReactNode {
  return (
    <div
      role="progressbar"
      aria-label={label}
      aria-valuemax={max}
      aria-valuenow={value}
      className="h-2 rounded-full bg-line"
    >
      <div
        className="h-full rounded-full bg-accent motion-safe:transition-[width]"
        style={{ width: `${(100 * value) / max}%` }}
      />
    </div>
  );
}
