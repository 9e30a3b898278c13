import { useState, type ReactNode } from "react";
import type { MutantTrialView } from "../../../../../server/trials/mutant-trial.ts";
import { Alert } from "../../../../_components/alert.tsx";
import { Button } from "../../../../_components/button.tsx";
import { Card, Empty } from "../../../../_components/card.tsx";
import { CourseTime } from "../../../../_components/course-time.tsx";
import { ProgressBar } from "../../../../_components/progress-bar.tsx";
import { callApi } from "../../../../_lib/call-api.ts";
import { usePolling } from "../../../../_lib/use-polling.ts";
import { useTask } from "../../../../_lib/use-task.ts";
import { EscapeList } from "./escape-list.tsx";
import { saveForTrial } from "./save-for-trial.ts";
import type { DraftEditor } from "./use-draft.ts";

interface Props {
  id: string;
  timeZone: string;
  opening: MutantTrialView | null;
  openingError?: string;
  editor: DraftEditor;
}

type Answer = { trial: MutantTrialView | null };

export function MutantsCard({ id, timeZone, opening, openingError, editor }: Props): ReactNode {
  const path = `/assignments/${id}/suite/mutants`;
  const task = useTask();
  const [trial, setTrial] = useState(opening);
  const [unreadable, setUnreadable] = useState(openingError);
  const running = trial?.status === "running";
  const trouble = usePolling<Answer>(running ? path : null, (answer) => setTrial(answer.trial), trial?.startedAt);
  const alert = task.error ?? trouble ?? (unreadable && `The last mutants cannot be shown. ${unreadable}`);

  async function start(): Promise<void> {
    const revision = await saveForTrial(editor);
    setTrial((await editor.atRevision(revision, callApi<Answer>("POST", path, { revision }))).trial);
    setUnreadable(undefined);
  }

  const actions = (
    <>
      {running && (
        <Button
          disabled={task.pending}
          onClick={() => task.run(() => callApi("DELETE", path).then(() => setTrial(null)))}
        >
          Cancel
        </Button>
      )}
      <Button disabled={task.pending} onClick={() => task.run(start)}>
        {editor.unsaved ? "Save and try mutants" : "Try mutants"}
      </Button>
    </>
  );
  return (
    <Card title="Mutants" actions={actions}>
      {alert && (
        <div className="px-4 pt-4">
          <Alert>{alert}</Alert>
        </div>
      )}
      {trial ? (
        <>
          <Summary
            trial={trial}
            timeZone={timeZone}
            outdated={editor.unsaved || trial.draftRevision !== editor.draft.revision}
          />
          <EscapeList escapes={trial.escapes} editor={editor} />
        </>
      ) : (
        <Empty>
          See how strong the draft is. A mutant is a reference solution with one slip in it. Those that are wrong and
          still get full marks are listed here, each with a test that catches it.
        </Empty>
      )}
    </Card>
  );
}

interface SummaryProps {
  trial: MutantTrialView;
  timeZone: string;
  outdated: boolean;
}

function Summary({ trial, timeZone, outdated }: SummaryProps): ReactNode {
  const { status, tried, total, summary, warnings, escapes, startedAt } = trial;
  const running = status === "running";
  return (
    <div className="space-y-3 p-4 text-sm">
      <p>
        <span role="status" className="font-medium">
          {running ? "Trying mutants…" : summary}
        </span>{" "}
        <span className="text-muted">
          {running && tried > 0 && `So far ${summary} `}
          Started <CourseTime iso={startedAt} timeZone={timeZone} />. {running && "All other grading goes first."}
        </span>{" "}
        {outdated && <span className="font-medium text-warn">The draft has changed since.</span>}
      </p>
      {running && <ProgressBar label="Progress of the mutants" value={tried} max={Math.max(total, 1)} />}
      {warnings.length > 0 && (
        <ul aria-label="Warnings" className="list-disc space-y-1 pl-5 font-medium text-warn wrap-anywhere">
          {warnings.map((warning, index) => (
            <li key={index}>{warning}</li>
          ))}
        </ul>
      )}
      {status === "done" && total > 0 && escapes.length === 0 && warnings.length === 0 && (
        <p className="font-medium text-good">No mutant that gets full marks fails the deeper search.</p>
      )}
    </div>
  );
}
