import type { ReactNode } from "react";
import type { Progress } from "../../../../server/grades/own-work.ts";
import type { ReleasedFeedback } from "../../../../server/marks/feedback.ts";
import { Card } from "../../../_components/card.tsx";
import { Score } from "../../../_components/score.tsx";
import { SecondLooks } from "./second-looks.tsx";

interface Props {
  feedback: ReleasedFeedback;
  progress: Progress;
  timeZone: string;
}

export function MarksCard({ feedback: { criteria, secondLooks, askOn }, progress, timeZone }: Props): ReactNode {
  const { rubric, basis } = progress.grade;
  const { points = 0, penalty = 0 } = rubric?.released ?? {};
  const isMarked = criteria.some(({ mark }) => mark);
  // A request about a criterion that has since been removed goes with those about the whole.
  const general = secondLooks.filter(({ criterionId }) => !criteria.some(({ id }) => id === criterionId));
  return (
    <Card title="Marks" actions={rubric && isMarked && <Score score={points} maxScore={rubric.maxPoints} />}>
      <ul className="divide-y divide-line text-sm">
        {criteria.map(({ id, title, points, mark }) => (
          <li key={id} className="space-y-2 p-4">
            <div className="flex justify-between gap-4">
              <h3 className="font-medium wrap-anywhere">{title}</h3>
              {mark ? (
                <Score score={mark.points} maxScore={points} />
              ) : (
                <span className="whitespace-nowrap text-muted">Not marked, of {points}</span>
              )}
            </div>
            {mark?.level && <p className="wrap-anywhere">{mark.level}</p>}
            {mark && (
              <p className={mark.isForEarlier ? "text-warn" : "text-muted"}>
                Given on submission {mark.submissionNumber}
                {mark.isForEarlier && ", before your later work came in. It still counts"}.
              </p>
            )}
            <SecondLooks
              criterionId={id}
              requests={secondLooks.filter(({ criterionId }) => criterionId === id)}
              askOn={askOn && mark && mark.submissionId}
              timeZone={timeZone}
            />
          </li>
        ))}
        <li className="space-y-2 p-4">
          <h3 className="font-medium">Your work as a whole</h3>
          {progress.submissionCount === 0 && <p>You submitted nothing, so there is nothing to mark.</p>}
          {progress.score !== null && (
            <p>
              The tests{basis === "shown-tests" && " shown"} give{" "}
              <Score score={progress.score} maxScore={progress.maxScore} />
              {Boolean(progress.counted?.penalty) && ", after their late penalty"}.
            </p>
          )}
          {penalty > 0 && <p>Your first submission was late, which takes {penalty} off the marks.</p>}
          {basis === "override" && <p>Staff set your grade, in place of the tests and these marks.</p>}
          <SecondLooks criterionId={null} requests={general} askOn={askOn} timeZone={timeZone} />
        </li>
      </ul>
    </Card>
  );
}
