"use client";

import type { MouseEvent, ReactNode } from "react";
import { plural } from "../_lib/plural.ts";
import type { MovesQuestion } from "../_lib/use-task.ts";
import { GradeMovesTable } from "./grade-moves-table.tsx";
import { Modal } from "./modal.tsx";

/** Only a dialog that is closed, not one that is just removed, gives the focus back. */
function closing(answer: () => void): (event: MouseEvent) => void {
  return ({ currentTarget }) => {
    currentTarget.closest("dialog")?.close();
    answer();
  };
}

/** Shows whose grades a change would move, before it is made. Nothing when there is no question. */
export function GradeMovesDialog({ question }: { question: MovesQuestion | undefined }): ReactNode {
  if (!question) return null;
  const { moves, again, accept, decline } = question;
  return (
    <Modal
      title={`This moves the grades of ${plural(moves.students.length, "student")}`}
      width="w-4xl"
      onClose={decline}
    >
      {again && (
        <p role="alert" className="mx-4 mt-4 rounded-md bg-warn/10 px-3 py-2 text-sm">
          Grades changed while you were looking, so nothing was saved. This is what the change would do now.
        </p>
      )}
      <GradeMovesTable moves={moves} />
      <div className="sticky bottom-0 flex gap-3 border-t border-line bg-surface p-4">
        <button type="button" className="button button-primary" onClick={closing(accept)}>
          Make the change
        </button>
        <button type="button" className="button" onClick={closing(decline)}>
          Cancel
        </button>
      </div>
    </Modal>
  );
}
