import type { ReactNode } from "react";
import type { FailurePattern } from "../../../../../server/marking/failure-pattern.ts";
import type { GroupList as List } from "../../../../../server/marking/groups.ts";
import { Alert } from "../../../../_components/alert.tsx";
import { Card, Empty } from "../../../../_components/card.tsx";
import { Pager } from "../../../../_components/pager.tsx";
import { plural } from "../../../../_lib/plural.ts";
import { VIOLATIONS } from "../report/violation-names.ts";
import { useDesk, usePlaceData } from "./desk.ts";
import { PlaceLink, ViewChoice, Waiting } from "./parts.tsx";
import { Unsaved } from "./unsaved.tsx";

export function GroupList(): ReactNode {
  const { place, go } = useDesk();
  const fetched = usePlaceData<List>();
  const list = fetched.data;
  return (
    <div className="space-y-4">
      <ViewChoice />
      {list && <Alert>{fetched.trouble}</Alert>}
      {list && <Unsaved />}
      <Card title="Solutions that fail in the same way">
        {!list ? (
          <Waiting fetched={fetched} />
        ) : list.rows.length === 0 ? (
          <Empty>No submission that counts fails a test.</Empty>
        ) : (
          <>
            <Pager of="groups" page={list.page} onTurn={(number) => go({ ...place, page: String(number) })} />
            <ul className="divide-y divide-line">
              {list.rows.map(({ key, pattern, size, commented }) => (
                <li key={key} className="flex flex-wrap gap-x-4 gap-y-1 px-4 py-3 text-sm">
                  <p className="w-36">
                    <PlaceLink to={{ names: place.names, group: key }} className="link font-semibold">
                      {plural(size, "solution")}
                    </PlaceLink>
                    <span className="hint">{commented.toLocaleString("en")} with comments</span>
                  </p>
                  <div className="min-w-56 flex-1">
                    <PatternDescription pattern={pattern} />
                  </div>
                </li>
              ))}
            </ul>
          </>
        )}
      </Card>
    </div>
  );
}

export function PatternDescription({ pattern: { rejected, tests, signs } }: { pattern: FailurePattern }): ReactNode {
  if (rejected) return <p className="font-medium">The code was rejected, so no test was run.</p>;
  return (
    <div className="space-y-1 wrap-anywhere">
      {[...new Set(tests.map(({ kind }) => kind))].map((kind) => (
        <p key={kind}>
          <strong className="font-semibold">{(kind && VIOLATIONS[kind]) ?? "Fails"}</strong> in{" "}
          {tests.flatMap((test) => (test.kind === kind ? `“${test.name}”` : [])).join(", ")}
        </p>
      ))}
      {signs.length > 0 && <p className="text-muted">{signs.join(" ")}</p>}
    </div>
  );
}
