import type { ReactNode } from "react";
import type { DraftReview } from "../../../../../server/trials/review-draft.ts";
import { Alert } from "../../../../_components/alert.tsx";
import { DialogChoice } from "../../../../_components/dialog-choice.tsx";
import { Modal } from "../../../../_components/modal.tsx";
import { plural } from "../../../../_lib/plural.ts";
import { useFetched } from "../../../../_lib/use-fetched.ts";
import { Warnings } from "./warnings.tsx";

const INTERVAL = 1000;

export const reviewPath = (id: string, revision: number): string =>
  `/assignments/${id}/suite/draft/review?revision=${revision}`;

interface Props {
  id: string;
  opening: DraftReview;
  onConfirm(): void;
  onClose(): void;
}

export function PublishDialog({ id, opening, onConfirm, onClose }: Props): ReactNode {
  const { data, trouble } = useFetched(reviewPath(id, opening.revision), {
    rendered: opening,
    every: ({ trialIsRunning }) => trialIsRunning && INTERVAL,
  });
  const { version, maxScore, previousMaxScore, warnings } = data;
  const isClear = warnings.length === 0;
  return (
    <Modal title={`Publish the draft as version ${version}?`} onClose={onClose}>
      <div className="space-y-3 p-4 text-sm">
        <Alert>{trouble}</Alert>
        <Warnings warnings={warnings} />
        {isClear && !trouble && <p className="font-medium text-good">The trial of this draft found nothing wrong.</p>}
        <p>
          The draft is worth {plural(maxScore, "point")}, and will grade all new submissions. A published version never
          changes.
        </p>
        {previousMaxScore !== null && previousMaxScore !== maxScore && (
          <p>
            Version {version - 1} is worth {previousMaxScore}. Earlier scores keep their share of the total, and
            overrides keep their points.
          </p>
        )}
        <p className="text-muted">If any grade would move, you will see whose before anything is published.</p>
      </div>
      <DialogChoice danger={!isClear} onConfirm={onConfirm}>
        {isClear ? `Publish version ${version}` : "Publish anyway"}
      </DialogChoice>
    </Modal>
  );
}
