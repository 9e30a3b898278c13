import type { ReactNode } from "react";
import type { Grade } from "../../server/grades/gradebook.ts";
import { plural } from "../_lib/plural.ts";

/** What to know about a grade besides its number, in words. */
export function marksOf({ daysLate, overridden, outdated, ungraded, marks }: Grade): string[] {
  return [
    overridden && "override",
    !overridden && daysLate > 0 && `${plural(daysLate, "day")} late`,
    outdated && "older tests",
    ungraded > 0 && `${ungraded} not graded`,
    !overridden && marks !== undefined && marks.unmarked > 0 && `${plural(marks.unmarked, "point")} to mark`,
    !overridden && marks?.isForOther === true && "marked on other work",
  ].filter((mark) => mark !== false);
}

export function Marks({ marks }: { marks: string[] }): ReactNode {
  return marks.map((mark) => (
    <small key={mark} className="block text-xs font-normal whitespace-nowrap text-warn">
      {mark}
    </small>
  ));
}
