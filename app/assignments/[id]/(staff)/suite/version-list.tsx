import type { ReactNode } from "react";
import type { DraftView } from "../../../../../server/suites/drafts.ts";
import type { VersionSummary } from "../../../../../server/suites/versions.ts";
import { Alert } from "../../../../_components/alert.tsx";
import { Button } from "../../../../_components/button.tsx";
import { Card, Empty } from "../../../../_components/card.tsx";
import { CourseTime } from "../../../../_components/course-time.tsx";
import { DataTable } from "../../../../_components/data-table.tsx";
import { Link } from "../../../../_components/link.tsx";
import { callApi } from "../../../../_lib/call-api.ts";
import { useTask } from "../../../../_lib/use-task.ts";
import type { DraftEditor } from "./use-draft.ts";

interface Props {
  id: string;
  timeZone: string;
  versions: VersionSummary[];
  editor: DraftEditor;
}

export function VersionList({ id, timeZone, versions, editor }: Props): ReactNode {
  const path = `/assignments/${id}/suite/versions`;
  const task = useTask();
  function restore(version: number): void {
    const { revision, changed } = editor.draft;
    if (
      (changed || editor.unsaved) &&
      !window.confirm(`Replace the draft by version ${version}? Its changes will be lost.`)
    )
      return;
    const request = callApi<DraftView>("POST", `${path}/${version}/restore`, { revision });
    task.run(async () => editor.load(await editor.atRevision(revision, request)));
  }
  return (
    <Card title="Published versions">
      {task.error && (
        <div className="p-4">
          <Alert>{task.error}</Alert>
        </div>
      )}
      {versions.length === 0 ? (
        <Empty>None yet. Nobody can submit until the draft is published.</Empty>
      ) : (
        <DataTable label="Published versions" stacked>
          <thead>
            <tr>
              <th scope="col">Version</th>
              <th scope="col">Published</th>
              <th scope="col" className="text-right">
                Points
              </th>
              <th scope="col" className="text-right">
                Submissions
              </th>
              <th scope="col">
                <span className="sr-only">Actions</span>
              </th>
            </tr>
          </thead>
          <tbody className="whitespace-nowrap">
            {versions.map(({ version, publishedAt, publishedBy, maxScore, submissions }, index) => (
              <tr key={version}>
                <th scope="row" className="font-medium">
                  <Link href={`${path}/${version}`} className="link">
                    Version {version}
                  </Link>{" "}
                  {index === 0 && <span className="badge ml-1 text-good">In use</span>}
                </th>
                <td className="max-sm:w-full">
                  <CourseTime iso={publishedAt} timeZone={timeZone} />
                  {publishedBy && <span className="hint mt-0">by {publishedBy}</span>}
                </td>
                <td className="text-right" data-label="Points">
                  {maxScore}
                </td>
                <td className="text-right" data-label="Submissions">
                  {submissions.toLocaleString("en")}
                </td>
                <td className="space-x-2 text-right">
                  <a
                    href={`/api/v1${path}/${version}?format=yaml`}
                    download
                    className="button"
                    aria-label={`YAML of version ${version}`}
                  >
                    YAML
                  </a>
                  <Button
                    aria-label={`Restore to the draft: version ${version}`}
                    disabled={task.pending}
                    onClick={() => restore(version)}
                  >
                    Restore to the draft
                  </Button>
                </td>
              </tr>
            ))}
          </tbody>
        </DataTable>
      )}
    </Card>
  );
}
