// What a result says while it is not there yet.
import type { ReactNode } from "react";
import type { Queued } from "../../../server/grading/views.ts";
import type { ApiError } from "../../_lib/call-api.ts";
import { plural } from "../../_lib/plural.ts";

const NO_JDK =
  "This needs a Java compiler (a JDK), and none of this site's graders has one at the moment. Tell the course's staff.";

/** `canBeLate` is for work that has a deadline. */
export function describeWait({ place, waitsForJdk }: Queued, canBeLate: boolean): string {
  if (waitsForJdk)
    return canBeLate
      ? `${NO_JDK} It will be graded as soon as there is one: the wait does not make you late, and you need not send it again.`
      : NO_JDK;
  if (place === null) return "Waiting for a grader. You can keep editing.";
  const ahead = place === 1 ? "You are next." : `You are number ${place}, with ${plural(place - 1, "other")} ahead.`;
  return `${ahead} ${canBeLate ? "The wait does not make you late, and you" : "You"} can keep editing.`;
}

/** Why the result cannot be followed. Nothing while it can. */
export function LostTrack({ failure, isGrading }: { failure: ApiError | null; isGrading: boolean }): ReactNode {
  if (!failure) return null;
  return (
    <p role="alert" className="border-b border-line bg-sunken px-4 py-2 text-sm text-warn">
      {describeFailure(failure, isGrading)}
    </p>
  );
}

function describeFailure({ status, isOtherUser, message }: ApiError, isGrading: boolean): string {
  if (status === 404) return "This is no longer there. A run is replaced by your next one, also from another tab.";
  const signedOut = isOtherUser ? "Someone else has signed in." : "You are signed out.";
  const cause = status === 0 ? "The connection was lost." : status === 401 ? signedOut : message;
  const when = status === 401 ? "once you have signed in again in another tab" : "by itself";
  return `${cause} ${isGrading ? "Grading goes on, and this" : "This"} will catch up ${when}.`;
}

export function Remark({ children }: { children: ReactNode }): ReactNode {
  return <p className="p-4 text-sm whitespace-pre-wrap text-muted wrap-anywhere">{children}</p>;
}
