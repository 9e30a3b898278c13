import { useState, type ReactNode } from "react";

interface Props {
  title: string;
  summary: string;
  /** Unfolds it, as there is an error inside. */
  faulty?: boolean;
  children: ReactNode;
}

export function FoldedCard({ title, summary, faulty = false, children }: Props): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <details className="card" open={open || faulty} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary className="cursor-pointer px-4 py-3.5 -outline-offset-2 wrap-anywhere">
        <h2 className="mr-3 ml-1 inline font-semibold">{title}</h2>{" "}
        <span className="text-sm text-muted">{summary}</span>
      </summary>
      <div className="space-y-4 border-t border-line p-4">{children}</div>
    </details>
  );
}
