import type { ReactNode } from "react";
import type { EntryList as List } from "../../../../../server/marking/list-entries.ts";
import type { Filter } from "../../../../../server/marking/pile.ts";
import { Alert } from "../../../../_components/alert.tsx";
import { Button } from "../../../../_components/button.tsx";
import { Card, Empty } from "../../../../_components/card.tsx";
import { DataTable } from "../../../../_components/data-table.tsx";
import { Link } from "../../../../_components/link.tsx";
import { Pager } from "../../../../_components/pager.tsx";
import { plural } from "../../../../_lib/plural.ts";
import { useDesk, usePlaceData } from "./desk.ts";
import { KeyHint, useKeys } from "./keys.tsx";
import { CHOICE, EntryBadges, PlaceLink, Progress, ViewChoice, Waiting } from "./parts.tsx";
import { FILTER_NAMES } from "./place.ts";
import { Unsaved } from "./unsaved.tsx";
import { useNextUnmarked } from "./use-next-unmarked.ts";

const REFRESH_INTERVAL = 30_000;

export function EntryList(): ReactNode {
  const { assignmentId } = useDesk();
  const fetched = usePlaceData<List>(REFRESH_INTERVAL);
  const next = useNextUnmarked();
  useKeys({ u: next.take });
  const list = fetched.data;
  return (
    <div className="space-y-4">
      <ViewChoice />
      {list && <Alert>{fetched.trouble}</Alert>}
      {list && <Unsaved />}
      <Card
        title="Work to mark"
        actions={
          <>
            {list && <Progress {...list.counts} />}
            <Button className="button button-primary" busy={next.pending} onClick={next.take}>
              Next unmarked<KeyHint>u</KeyHint>
            </Button>
          </>
        }
      >
        <p role="status" className="border-b border-line px-4 py-2 text-sm empty:hidden">
          {next.remark}
        </p>
        <Filters counts={list?.counts} />
        {list ? <Rows list={list} /> : <Waiting fetched={fetched} />}
      </Card>
      {list && list.withoutWork > 0 && (
        <p className="text-sm text-muted">
          Not listed: {plural(list.withoutWork, "student")} with no graded submission that counts.
        </p>
      )}
      {list?.hasRubric === false && (
        <p className="text-sm text-muted">
          There is no{" "}
          <Link href={`/assignments/${assignmentId}/rubric`} className="link">
            rubric
          </Link>
          , so work counts as marked once it has a comment.
        </p>
      )}
    </div>
  );
}

function Filters({ counts }: { counts?: List["counts"] }): ReactNode {
  const { place, go } = useDesk();
  const { names, show = "all", find } = place;
  return (
    <div className="flex flex-wrap items-center gap-2 border-b border-line px-4 py-2">
      {(Object.keys(FILTER_NAMES) as Filter[]).map((filter) => (
        <PlaceLink
          key={filter}
          to={{ names, show: filter === "all" ? undefined : filter }}
          className={CHOICE}
          aria-current={filter === show}
        >
          {FILTER_NAMES[filter]}
          {counts && ` (${counts[filter].toLocaleString("en")})`}
        </PlaceLink>
      ))}
      <form
        role="search"
        className="ml-auto flex gap-2"
        onSubmit={(event) => {
          event.preventDefault();
          go({ ...place, page: undefined, find: String(new FormData(event.currentTarget).get("find")) || undefined });
        }}
      >
        <input
          key={find}
          type="search"
          name="find"
          defaultValue={find}
          aria-label={names ? "Name" : "Pseudonym"}
          placeholder={names ? "Name" : "Pseudonym"}
          className="field mt-0 w-36 py-1.5 text-sm"
        />
        <button className="button">Find</button>
      </form>
    </div>
  );
}

function Rows({ list: { rows, page, counts } }: { list: List }): ReactNode {
  const { place, go } = useDesk();
  if (rows.length === 0) return <Empty>{counts.all === 0 ? "There is no work to mark yet." : "None match."}</Empty>;
  return (
    <>
      <Pager of="work" page={page} onTurn={(number) => go({ ...place, page: String(number) })} />
      <DataTable label="Work to mark" stacked>
        <thead>
          <tr>
            <th scope="col">Work</th>
            <th scope="col">State</th>
            <th scope="col">Comments</th>
            <th scope="col">Open with</th>
          </tr>
        </thead>
        <tbody>
          {rows.map((entry) => (
            <tr key={entry.key}>
              <th scope="row" className="font-medium wrap-anywhere">
                <PlaceLink to={{ ...place, at: entry.key }}>{entry.label}</PlaceLink>
              </th>
              <td>
                <EntryBadges entry={entry} />
              </td>
              <td data-label="Comments">{entry.comments}</td>
              <td data-label={entry.colleagues.length > 0 ? "Open with" : undefined}>{entry.colleagues.join(", ")}</td>
            </tr>
          ))}
        </tbody>
      </DataTable>
    </>
  );
}
