import type { ReactNode } from "react";

/** Things to check before going on. Nothing when there are none. */
export function NoteList({ title, notes }: { title: string; notes: string[] }): ReactNode {
  if (notes.length === 0) return null;
  return (
    <div className="border-t border-line p-4 text-sm">
      <h3 className="font-semibold text-warn">
        {title} ({notes.length})
      </h3>
      <ul
        aria-label={title}
        tabIndex={0}
        className="mt-2 max-h-64 list-disc space-y-1 overflow-y-auto pl-5 wrap-anywhere"
      >
        {notes.map((note, index) => (
          <li key={index}>{note}</li>
        ))}
      </ul>
    </div>
  );
}
