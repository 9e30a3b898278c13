import type { ReactNode } from "react";

interface Props {
  label: string;
  /** On a phone, makes a block of each row. For rows that are read one by one, not compared. */
  stacked?: boolean;
  children: ReactNode;
}

/** Scrolls sideways on a narrow screen, also by keyboard. */
export function DataTable({ label, stacked, children }: Props): ReactNode {
  return (
    <div
      className="scroll-shade relative overflow-x-auto -outline-offset-2"
      tabIndex={0}
      role="group"
      aria-label={label}
    >
      <table className={`data-table ${stacked ? "stacked-table" : ""}`} aria-label={label}>
        {children}
      </table>
    </div>
  );
}
