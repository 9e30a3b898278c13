import type { MouseEvent, ReactNode } from "react";
import type { CountingMark } from "../../../server/grades/counting-marks.ts";
import type { SubmissionSummary } from "../../../server/pages/open-assignment.ts";
import { CourseTime } from "../../_components/course-time.tsx";
import { Standing } from "../../_components/result/standing.tsx";
import { plural } from "../../_lib/plural.ts";

interface Props {
  submission: SubmissionSummary;
  timeZone: string;
  /** Given where there are teams. */
  sender?: string;
  isShown: boolean;
  onShow(): void;
  onCompare(): void;
  onRestore?(): void;
}

const PASSED_OVER: Partial<Record<CountingMark, string>> = {
  tie: "Of equal scores, the earliest counts",
  replaced: "A later submission took its place",
  late: "Being late, it does not beat the earlier work",
  "after-close": "It came after the assignment closed",
};

export function SubmissionRow({
  submission,
  timeZone,
  sender,
  isShown,
  onShow,
  onCompare,
  onRestore,
}: Props): ReactNode {
  const { id, number, receivedAt, daysLate, mark } = submission;

  function show(event: MouseEvent): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    onShow();
  }

  return (
    <li
      className={`grid grid-cols-[1fr_auto] items-baseline gap-x-3 gap-y-1 border-l-3 py-2.5 pr-4 pl-3.25 ${isShown ? "border-l-accent bg-sunken" : "border-l-transparent"}`}
    >
      <span>
        <a href={`?submission=${id}`} aria-current={isShown} className="link font-medium" onClick={show}>
          Submission {number}
        </a>
        {mark === "counts" && <span className="badge ml-2 text-good">Counts</span>}
        {mark === "may-count" && <span className="badge ml-2">May count</span>}
      </span>
      <span className="text-right">
        <Standing {...submission} />
      </span>
      <span className="text-xs text-muted">
        <CourseTime iso={receivedAt} timeZone={timeZone} />
        {sender && <span className="block wrap-anywhere">Sent by {sender}</span>}
        {daysLate > 0 && <span className="block text-warn">{plural(daysLate, "day")} late</span>}
        {mark && PASSED_OVER[mark] && <span className="block">{PASSED_OVER[mark]}</span>}
      </span>
      <span className="flex justify-end gap-1.5">
        <button
          className="button px-2 py-1 text-xs"
          aria-label={`Compare submission ${number}`}
          aria-haspopup="dialog"
          onClick={onCompare}
        >
          Compare
        </button>
        {onRestore && (
          <button className="button px-2 py-1 text-xs" aria-label={`Restore submission ${number}`} onClick={onRestore}>
            Restore
          </button>
        )}
      </span>
    </li>
  );
}
