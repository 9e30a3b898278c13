import type { ReactNode } from "react";

/** Scrolls sideways on a narrow screen, also by keyboard. */
export function DataTable({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <div className="relative overflow-x-auto -outline-offset-2" tabIndex={0} role="group" aria-label={label}>
      <table className="data-table" aria-label={label}>
        {children}
      </table>
    </div>
  );
}
