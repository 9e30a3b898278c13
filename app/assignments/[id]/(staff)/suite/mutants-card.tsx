import type { ReactNode } from "react";
import type { MutantTrialView } from "../../../../../server/trials/mutant-trial.ts";
import { Alert } from "../../../../_components/alert.tsx";
import { Button } from "../../../../_components/button.tsx";
import { Card, Empty } from "../../../../_components/card.tsx";
import { CourseTime } from "../../../../_components/course-time.tsx";
import { ProgressBar } from "../../../../_components/progress-bar.tsx";
import { EscapeList } from "./escape-list.tsx";
import type { DraftEditor } from "./use-draft.ts";
import { useTrial, type LastTrial } from "./use-trial.ts";
import { Warnings } from "./warnings.tsx";

interface Props {
  id: string;
  timeZone: string;
  rendered: LastTrial<MutantTrialView>;
  editor: DraftEditor;
}

const isRunning = ({ status }: MutantTrialView): boolean => status === "running";

export function MutantsCard({ id, timeZone, rendered, editor }: Props): ReactNode {
  const path = `/assignments/${id}/suite/mutants`;
  const { trial, running, pending, alert, start, cancel } = useTrial(path, rendered, editor, isRunning);

  const actions = (
    <>
      {running && (
        <Button disabled={pending} onClick={cancel}>
          Cancel
        </Button>
      )}
      <Button disabled={pending} onClick={() => start()}>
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
          <Summary trial={trial} timeZone={timeZone} />
          <EscapeList escapes={trial.escapes} editor={editor} />
        </>
      ) : (
        <Empty>
          See how strong the draft is. A mutant is a reference solution in TypeScript with one slip in it. Those that
          are wrong and still get full marks are listed here, each with a test that catches it.
        </Empty>
      )}
    </Card>
  );
}

function Summary({ trial, timeZone }: { trial: MutantTrialView; timeZone: string }): ReactNode {
  const { status, tried, total, summary, warnings, escapes, startedAt } = trial;
  const running = isRunning(trial);
  return (
    <div className="space-y-3 p-4 text-sm">
      <p>
        <span role="status" className="font-medium">
          {running ? "Trying mutants…" : summary}
        </span>{" "}
        <span className="text-muted">
          {running && tried > 0 && `So far ${summary} `}
          Started <CourseTime iso={startedAt} timeZone={timeZone} />. {running && "It takes turns with other grading."}
        </span>
      </p>
      {running && <ProgressBar label="Progress of the mutants" value={tried} max={Math.max(total, 1)} />}
      <Warnings warnings={warnings} />
      {status === "done" && total > 0 && escapes.length === 0 && warnings.length === 0 && (
        <p className="font-medium text-good">No mutant that gets full marks fails the deeper search.</p>
      )}
    </div>
  );
}
