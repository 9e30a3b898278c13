import { useState, type ReactNode } from "react";
import type { TrialView } from "../../../../../server/trials/read-trial.ts";
import { Alert } from "../../../../_components/alert.tsx";
import { Button } from "../../../../_components/button.tsx";
import { Card, Empty } from "../../../../_components/card.tsx";
import { CourseTime } from "../../../../_components/course-time.tsx";
import { CheckField } from "../../../../_components/field.tsx";
import { ProgressBar } from "../../../../_components/progress-bar.tsx";
import { callApi } from "../../../../_lib/call-api.ts";
import { usePolling } from "../../../../_lib/use-polling.ts";
import { useTask } from "../../../../_lib/use-task.ts";
import { saveForTrial } from "./save-for-trial.ts";
import { TrialMatrix } from "./trial-matrix.tsx";
import type { DraftEditor } from "./use-draft.ts";

interface Props {
  id: string;
  timeZone: string;
  opening: TrialView | null;
  openingError?: string;
  editor: DraftEditor;
}

type Answer = { trial: TrialView | null };

export function TrialCard({ id, timeZone, opening, openingError, editor }: Props): ReactNode {
  const path = `/assignments/${id}/suite/trial`;
  const task = useTask();
  const [trial, setTrial] = useState(opening);
  const [unreadable, setUnreadable] = useState(openingError);
  const [students, setStudents] = useState(false);
  const running = trial !== null && trial.finished < trial.rows.length;
  const trouble = usePolling<Answer>(running ? path : null, (answer) => setTrial(answer.trial), trial?.startedAt);
  const alert = task.error ?? trouble ?? (unreadable && `The last trial cannot be shown. ${unreadable}`);

  async function start(): Promise<void> {
    const revision = await saveForTrial(editor);
    setTrial((await editor.atRevision(revision, callApi<Answer>("POST", path, { revision, students }))).trial);
    setUnreadable(undefined);
  }

  const actions = (
    <>
      <CheckField
        label="With students' latest work"
        className="mr-2"
        checked={students}
        onChange={({ target }) => setStudents(target.checked)}
      />
      {running && (
        <Button
          disabled={task.pending}
          onClick={() => task.run(() => callApi("DELETE", path).then(() => setTrial(null)))}
        >
          Cancel
        </Button>
      )}
      <Button disabled={task.pending} onClick={() => task.run(start)}>
        {editor.unsaved ? "Save and try the draft" : "Try the draft"}
      </Button>
    </>
  );
  return (
    <Card title="Trial" actions={actions}>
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
          <TrialMatrix key={trial.startedAt} path={path} trial={trial} />
        </>
      ) : (
        <Empty>
          See how the draft grades the solutions, the starter and students&rsquo; work before you publish it. A trial
          changes no grade.
        </Empty>
      )}
    </Card>
  );
}

function Summary({ trial, timeZone, outdated }: { trial: TrialView; timeZone: string; outdated: boolean }): ReactNode {
  const { finished, rows, warnings, startedAt } = trial;
  const done = finished === rows.length;
  const students = rows.filter(({ kind }) => kind === "student");
  const moved = (sign: number): number =>
    students.filter(({ score, present }) => score !== null && present && Math.sign(score - present.score) === sign)
      .length;
  return (
    <div className="space-y-3 border-b border-line p-4 text-sm">
      <p>
        <span role="status" className="font-medium">
          {finished} of {rows.length} graded.
        </span>{" "}
        <span className="text-muted">
          Started <CourseTime iso={startedAt} timeZone={timeZone} />. {!done && "New submissions go first."}
        </span>{" "}
        {outdated && <span className="font-medium text-warn">The draft has changed since.</span>}
      </p>
      {!done && <ProgressBar label="Progress of the trial" value={finished} max={rows.length} />}
      {warnings.length > 0 && (
        <ul aria-label="Warnings" className="list-disc space-y-1 pl-5 font-medium text-warn wrap-anywhere">
          {warnings.map((warning, index) => (
            <li key={index}>{warning}</li>
          ))}
        </ul>
      )}
      {done && warnings.length === 0 && (
        <p className="font-medium text-good">
          Every reference gets full marks, the starter gets none, and no wrong solution slips through.
        </p>
      )}
      {students.length > 0 && (
        <p>
          Students&rsquo; latest work: {moved(1)} higher, {moved(-1)} lower, {moved(0)} the same. Scores are before late
          penalties.
        </p>
      )}
    </div>
  );
}
