import type { ReactNode } from "react";
import { DialogChoice } from "../../../../_components/dialog-choice.tsx";
import { Modal } from "../../../../_components/modal.tsx";
import { SuiteDiff } from "./suite-diff.tsx";
import type { Comparable } from "./suite-files.ts";
import { Warnings } from "./warnings.tsx";

interface Props {
  title: string;
  draft: Comparable;
  replacement: Comparable;
  /** Whether the form holds changes, which would go too. */
  unsaved: boolean;
  warning?: string | false;
  onConfirm(): void;
  onClose(): void;
}

/** Shows what the draft would lose and gain, before something takes its place. */
export function ReplaceDialog({ title, draft, replacement, unsaved, warning, onConfirm, onClose }: Props): ReactNode {
  const warnings = [warning, unsaved && "The unsaved changes in the form will be lost."].filter(
    (text) => typeof text === "string",
  );
  return (
    <Modal wide title={title} onClose={onClose}>
      <div className="space-y-3 p-4 text-sm">
        <Warnings warnings={warnings} />
        <p>This changes only the draft, so no grade moves until you publish it.</p>
        <SuiteDiff before={draft} after={replacement} />
      </div>
      <DialogChoice danger={warnings.length > 0} onConfirm={onConfirm}>
        Replace the draft
      </DialogChoice>
    </Modal>
  );
}
