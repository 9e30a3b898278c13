import type { ReactNode } from "react";
import { Link } from "../../_components/link.tsx";

/** What a course with no assignment shows. */
export function FirstSteps({ courseId }: { courseId: string }): ReactNode {
  const to = (path: string, text: string): ReactNode => (
    <Link href={`/courses/${courseId}/${path}`} className="link">
      {text}
    </Link>
  );
  return (
    <div className="space-y-3 p-4 text-sm">
      <p className="text-muted">There are none yet. A course starts in three steps:</p>
      <ol className="list-decimal space-y-2 pl-5 marker:text-muted">
        <li>{to("new-assignment", "Add an assignment")} from the catalog, or from a specification of your own.</li>
        <li>On its Deadlines tab, set the times and choose “Show to students”.</li>
        <li>An instructor {to("people", "adds the students")} from a roster, and sends them their invitation links.</li>
      </ol>
    </div>
  );
}
