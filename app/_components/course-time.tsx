import type { ReactNode } from "react";
import { formatTime } from "../../server/terms/format-time.ts";

export function CourseTime({ iso, timeZone }: { iso: string; timeZone: string }): ReactNode {
  return (
    // A browser may know a zone by another short name than the server does.
    <time dateTime={iso} title={timeZone} suppressHydrationWarning>
      {formatTime(iso, timeZone)}
    </time>
  );
}
