import type { ReactNode } from "react";

/** Why something failed. Nothing when there is nothing to say. */
export function Alert({ children }: { children?: ReactNode }): ReactNode {
  if (!children) return null;
  return (
    <p role="alert" className="rounded-md bg-bad-surface px-3 py-2 text-sm whitespace-pre-wrap text-bad wrap-anywhere">
      {children}
    </p>
  );
}
