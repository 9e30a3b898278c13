import type { ReactNode } from "react";
import type { Outage } from "../../../../server/lms/sent-grades.ts";
import { Alert } from "../../../_components/alert.tsx";
import { CourseTime } from "../../../_components/course-time.tsx";

export function OutageNotice({ outage, timeZone }: { outage: Outage | null; timeZone: string }): ReactNode {
  if (!outage) return null;
  const { fault, retryAt } = outage;
  return (
    <Alert>
      {fault} Grades wait in the queue.{" "}
      {retryAt ? (
        <>
          The next try is at <CourseTime iso={retryAt} timeZone={timeZone} />.
        </>
      ) : (
        "Trying again…"
      )}
    </Alert>
  );
}
