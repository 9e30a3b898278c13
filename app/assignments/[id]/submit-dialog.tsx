import { useEffect, useState, type ReactNode } from "react";
import { filesOf, LANGUAGE_NAMES, languageOf, type SourceFile } from "../../../grader/program/source-files.ts";
import { describeGraceRivals, describeLateness } from "../../../server/grades/describe-lateness.ts";
import type { OpenAssignment } from "../../../server/pages/open-assignment.ts";
import { describeTeam } from "../../../server/teams/describe-team.ts";
import { Alert } from "../../_components/alert.tsx";
import { CourseTime } from "../../_components/course-time.tsx";
import type { Check } from "../../_components/editor/live-errors.ts";
import { Modal } from "../../_components/modal.tsx";
import { isReplaced } from "../../_lib/is-replaced.ts";
import { plural } from "../../_lib/plural.ts";
import { describeCounting } from "./terms.tsx";
import type { Submit, SubmitState } from "./use-submit.ts";

const focus = (button: HTMLButtonElement | null): void => button?.focus();

export function SubmitDialog({
  submit,
  state,
  check,
}: {
  submit: Submit;
  state: SubmitState;
  check: Check;
}): ReactNode {
  const { source, terms, isBusy, isRetry, error } = state;
  // The browser gives the focus back to what opened a dialog when it is closed, but not when it is removed.
  const [opener] = useState(() => document.activeElement as HTMLElement | null);
  useEffect(() => () => opener?.focus({ preventScroll: true }), [opener]);
  const obstacle = terms && !isRetry && obstacleTo(terms);
  return (
    <Modal title="Submit your solution" onClose={submit.close}>
      <div className="space-y-3 p-4 text-sm">
        <div id="submit-terms" className="space-y-2" aria-live="polite">
          {!terms && isBusy && <p className="text-muted">Checking your attempts and the deadline…</p>}
          {obstacle && (
            <p>
              <strong className="font-semibold text-warn">{obstacle}</strong> You can still run the visible tests.
            </p>
          )}
          {terms && !obstacle && <Contents source={source} terms={terms} />}
          {terms && !obstacle && <Costs terms={terms} />}
          {terms && !obstacle && check.state === "checked" && check.errors.length > 0 && (
            <p className="font-medium text-bad">
              Your code has {plural(check.errors.length, "compiler error")}. It will score nothing, and cost no attempt.
            </p>
          )}
        </div>
        <Alert>{error}</Alert>
        {!terms && !isBusy && (
          <button ref={focus} className="button" onClick={() => submit.open(source)}>
            Try again
          </button>
        )}
        {terms && !obstacle && (
          <button
            ref={focus}
            className="button button-primary"
            aria-disabled={isBusy}
            aria-describedby="submit-terms"
            onClick={submit.confirm}
          >
            {isBusy ? "Sending…" : isRetry ? "Send again" : "Submit now"}
          </button>
        )}
      </div>
    </Modal>
  );
}

function obstacleTo({ isStaff, state, closesAt, timeZone, attemptsLeft }: OpenAssignment): ReactNode {
  if (isStaff) return null;
  if (state === "closed" && closesAt) {
    return (
      <>
        This assignment closed on <CourseTime iso={closesAt} timeZone={timeZone} />.
      </>
    );
  }
  return attemptsLeft === 0 ? "You have no attempts left." : null;
}

/** Only where there could be doubt about it. */
function Contents({ source, terms }: { source: string; terms: OpenAssignment }): ReactNode {
  const files = filesOf(source);
  const replaced = files.filter((file) => isReplaced(file, terms.givenFiles));
  if (files.length === 1 && terms.languages.length === 1 && replaced.length === 0) return null;
  const namesOf = (some: SourceFile[]): string => some.map(({ name }) => name).join(", ");
  return (
    <p className="wrap-anywhere">
      This sends your {LANGUAGE_NAMES[languageOf(source)]} solution: {namesOf(files)}.
      {replaced.length > 0 && (
        <strong className="font-medium text-warn">
          {" "}
          The staff&rsquo;s version is graded in place of your {namesOf(replaced)}.
        </strong>
      )}
    </p>
  );
}

function Costs({ terms }: { terms: OpenAssignment }): ReactNode {
  const { isStaff, attemptsLeft, lateness, dueAt, timeZone, team } = terms;
  if (isStaff) return <p>No deadline or limit applies to staff.</p>;
  return (
    <>
      <p className="font-medium">{describeAttempts(attemptsLeft)}</p>
      {lateness && <p className="font-medium text-warn">{describeLateness(lateness)}</p>}
      {lateness &&
        describeGraceRivals(lateness).map((sentence) => (
          <p key={sentence} className="wrap-anywhere">
            {sentence}
          </p>
        ))}
      {!lateness && dueAt && (
        <p>
          You are on time. It is due <CourseTime iso={dueAt} timeZone={timeZone} />.
        </p>
      )}
      {team &&
        describeTeam(team.teammates, { isLate: lateness !== null, hasLimit: attemptsLeft !== null }).map(
          ({ text, isWarning }) => (
            <p key={text} className={`wrap-anywhere ${isWarning ? "font-medium text-warn" : ""}`}>
              {text}
            </p>
          ),
        )}
      <p className="text-muted">
        {describeCounting(terms)}.
        {terms.grade.basis === "shown-tests" && " It is also scored on tests that you cannot see."}
        {terms.grade.rubric && " Staff's marks come on top, and a new submission removes none."}
      </p>
    </>
  );
}

function describeAttempts(left: number | null): string {
  if (left === null) return "You may submit as often as you like.";
  return left === 1 ? "This is your last attempt." : `You have ${left} attempts left, and this uses one.`;
}
