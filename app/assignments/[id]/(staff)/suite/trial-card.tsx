import { useState, type ReactNode } from "react";
import type { PagedTrial } from "../../../../../server/trials/page-of-trial.ts";
import { Alert } from "../../../../_components/alert.tsx";
import { Button } from "../../../../_components/button.tsx";
import { Card, Empty } from "../../../../_components/card.tsx";
import { CourseTime } from "../../../../_components/course-time.tsx";
import { CheckField } from "../../../../_components/field.tsx";
import { ProgressBar } from "../../../../_components/progress-bar.tsx";
import { plural } from "../../../../_lib/plural.ts";
import { TrialMatrix } from "./trial-matrix.tsx";
import type { DraftEditor } from "./use-draft.ts";
import { useTrial, type LastTrial } from "./use-trial.ts";
import { Warnings } from "./warnings.tsx";

interface Props {
  id: string;
  timeZone: string;
  rendered: LastTrial<PagedTrial>;
  editor: DraftEditor;
}

const isRunning = ({ finished, page }: PagedTrial): boolean => finished < page.total;

export function TrialCard({ id, timeZone, rendered, editor }: Props): ReactNode {
  const path = `/assignments/${id}/suite/trial`;
  const { trial, running, pending, alert, start, cancel } = useTrial(`${path}?page=1`, rendered, editor, isRunning);
  const [students, setStudents] = useState(false);

  const actions = (
    <>
      <CheckField
        label="With students' latest work"
        className="mr-2"
        checked={students}
        onChange={({ target }) => setStudents(target.checked)}
      />
      {running && (
        <Button disabled={pending} onClick={cancel}>
          Cancel
        </Button>
      )}
      <Button disabled={pending} onClick={() => start({ students })}>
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
          <Summary trial={trial} timeZone={timeZone} />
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

function Summary({ trial, timeZone }: { trial: PagedTrial; timeZone: string }): ReactNode {
  const { finished, page, students, warnings, startedAt } = trial;
  const done = finished === page.total;
  return (
    <div className="space-y-3 border-b border-line p-4 text-sm">
      <p>
        <span role="status" className="font-medium">
          {finished} of {page.total} graded.
        </span>{" "}
        <span className="text-muted">
          Started <CourseTime iso={startedAt} timeZone={timeZone} />. {!done && "It takes turns with other grading."}
        </span>
      </p>
      {!done && <ProgressBar label="Progress of the trial" value={finished} max={page.total} />}
      <Warnings warnings={warnings} />
      {done && warnings.length === 0 && (
        <p className="font-medium text-good">
          Every reference gets full marks, the starter gets none, and no wrong solution slips through.
        </p>
      )}
      {students && (
        <p>
          Students&rsquo; latest work when the trial began: {students.higher} higher, {students.lower} lower,{" "}
          {students.same} the same. Scores are compared out of the draft&rsquo;s {plural(trial.maxScore, "point")},
          before late penalties.
        </p>
      )}
    </div>
  );
}
