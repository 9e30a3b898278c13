import type { ReactNode } from "react";
import { LANGUAGE_NAMES } from "../../../../../grader/program/source-files.ts";
import type { ProgramSummary } from "../../../../../server/scratch/saved-programs.ts";
import { Empty } from "../../../../_components/card.tsx";
import { CourseTime } from "../../../../_components/course-time.tsx";
import { Link } from "../../../../_components/link.tsx";

interface Props {
  programs: ProgramSummary[];
  timeZone: string;
  canSave: boolean;
}

export function ProgramList({ programs, timeZone, canSave }: Props): ReactNode {
  if (programs.length === 0) {
    return (
      <Empty>
        {canSave
          ? "Run a program, and choose “Save or share” above its result to keep it here."
          : "Programs that the course's staff share appear here."}
      </Empty>
    );
  }
  return (
    <ul className="divide-y divide-line text-sm">
      {programs.map(({ id, title, shared, language, savedAt }) => (
        <li key={id}>
          <Link href={`/programs/${id}`} className="list-link">
            <span className="min-w-0">
              <span className="block font-medium wrap-anywhere">{title}</span>
              <span className="text-xs text-muted">
                {LANGUAGE_NAMES[language]} · <CourseTime iso={savedAt} timeZone={timeZone} />
              </span>
            </span>
            {!shared && <span className="badge">Staff only</span>}
          </Link>
        </li>
      ))}
    </ul>
  );
}
