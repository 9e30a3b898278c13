import type { ReactNode } from "react";
import type { AuditEntryView, AuditPage } from "../../server/audit/read-audit.ts";
import { plainLine } from "../../server/input.ts";
import { Card, Empty } from "./card.tsx";
import { CourseTime } from "./course-time.tsx";
import { Link } from "./link.tsx";
import { SearchForm } from "./search-form.tsx";

interface Props {
  /** Of the page that shows it. */
  path: string;
  query: { q?: string; before?: string };
  page: AuditPage;
  timeZone: string;
}

export function AuditLog({ path, query: { q, before }, page: { entries, next }, timeZone }: Props): ReactNode {
  const pageAt = (cursor?: string): string =>
    `${path}?${new URLSearchParams({ ...(q && { q }), ...(cursor && { before: cursor }) })}`;
  return (
    <Card title="Audit log" actions={<SearchForm path={path} label="Person, action or text" value={q} />}>
      {entries.length === 0 && <Empty>{q || before ? "No entry matches." : "Nothing has been changed yet."}</Empty>}
      <ol className="divide-y divide-line">
        {entries.map((entry) => (
          <Entry key={entry.id} entry={entry} timeZone={timeZone} />
        ))}
      </ol>
      {(before || next) && (
        <nav aria-label="Pages" className="flex gap-2 border-t border-line px-4 py-3">
          {before && (
            <Link href={pageAt()} className="button">
              Newest
            </Link>
          )}
          {next && (
            <Link href={pageAt(next)} className="button">
              Older
            </Link>
          )}
        </nav>
      )}
    </Card>
  );
}

function Entry({ entry, timeZone }: { entry: AuditEntryView; timeZone: string }): ReactNode {
  const { createdAt, actor, action, summary, details } = entry;
  return (
    <li className="grid gap-x-6 gap-y-1 px-4 py-3 text-sm sm:grid-cols-[13rem_minmax(0,1fr)]">
      <div className="text-muted tabular-nums">
        <CourseTime iso={createdAt} timeZone={timeZone} />
      </div>
      <div className="min-w-0 wrap-anywhere">
        {/* An entry never changes, so an old one may hold a name with control characters. */}
        <p>{plainLine(summary)}</p>
        <p className="mt-0.5 text-xs text-muted">
          {actor ? `${actor.name} (${actor.email})` : "The command line"} · {action}
        </p>
        {details !== null && (
          <details className="mt-1 text-xs">
            <summary className="w-fit cursor-pointer text-accent">Details</summary>
            <pre className="mt-1 rounded-md bg-sunken p-3 whitespace-pre-wrap">{JSON.stringify(details, null, 2)}</pre>
          </details>
        )}
      </div>
    </li>
  );
}
