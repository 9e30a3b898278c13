import type { ReactNode } from "react";

export function ArchivedNotice(): ReactNode {
  return (
    <p role="note" className="mb-4 rounded-md border border-line bg-sunken px-3 py-2 text-sm">
      <strong>This course is archived.</strong> It can still be read, but takes no submissions or changes. An
      administrator can reopen it.
    </p>
  );
}
