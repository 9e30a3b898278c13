import type { ReactNode } from "react";

interface Props {
  title: string;
  /** A few words on how to read it. */
  hint?: ReactNode;
  className?: string;
  children: ReactNode;
}

/** A group and not a landmark, since a page may hold many traces with the same panels. */
export function Panel({ title, hint, className = "", children }: Props): ReactNode {
  return (
    <div role="group" aria-label={title} className={`trace-panel ${className}`}>
      <p className="flex flex-wrap items-baseline justify-between gap-x-3 px-3 pt-2 pb-1.5 text-xs">
        <span className="font-semibold">{title}</span>
        {hint && <span className="text-muted">{hint}</span>}
      </p>
      {children}
    </div>
  );
}
