import { useState, type ReactNode } from "react";
import type { DraftView } from "../../../../../server/suites/drafts.ts";
import type { VersionSummary, VersionView } from "../../../../../server/suites/versions.ts";
import { Alert } from "../../../../_components/alert.tsx";
import { Button } from "../../../../_components/button.tsx";
import { Card, Empty } from "../../../../_components/card.tsx";
import { CourseTime } from "../../../../_components/course-time.tsx";
import { DataTable } from "../../../../_components/data-table.tsx";
import { Link } from "../../../../_components/link.tsx";
import { callApi } from "../../../../_lib/call-api.ts";
import { WITH_CHECK } from "../../../../_lib/with-check.ts";
import { CompareVersions, type Pair } from "./compare-versions.tsx";
import { ReplaceDialog } from "./replace-dialog.tsx";
import type { DraftEditor } from "./use-draft.ts";
import { useDraftTask } from "./use-draft-task.ts";

interface Props {
  id: string;
  timeZone: string;
  versions: VersionSummary[];
  editor: DraftEditor;
}

interface Proposal {
  draft: DraftView;
  version: VersionView;
}

export function VersionList({ id, timeZone, versions, editor }: Props): ReactNode {
  const path = `/assignments/${id}/suite/versions`;
  const task = useDraftTask(editor);
  const [proposal, setProposal] = useState<Proposal>();
  const [pair, setPair] = useState<Pair>();

  function propose(number: number): void {
    task.run(async () => setProposal({ draft: editor.draft, version: await callApi("GET", `${path}/${number}`) }), {
      refresh: false,
    });
  }
  function restore({ draft: { revision }, version: { version } }: Proposal): void {
    const request = callApi<DraftView>("POST", `${path}/${version}/restore`, { revision }, WITH_CHECK);
    task.run(async () => editor.load(await editor.atRevision(revision, request)));
  }
  function compare(version: number): void {
    setPair(
      version > 1
        ? { from: `versions/${version - 1}`, to: `versions/${version}` }
        : { from: "versions/1", to: "draft" },
    );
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
                <td>
                  <div className="flex flex-wrap gap-2 sm:justify-end">
                    <Button
                      aria-label={`Compare version ${version}`}
                      aria-haspopup="dialog"
                      onClick={() => compare(version)}
                    >
                      Compare
                    </Button>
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
                      aria-haspopup="dialog"
                      onClick={() => propose(version)}
                    >
                      Restore to the draft
                    </Button>
                  </div>
                </td>
              </tr>
            ))}
          </tbody>
        </DataTable>
      )}
      {pair && (
        <CompareVersions
          id={id}
          versions={versions.map(({ version }) => version)}
          opening={pair}
          onClose={() => setPair(undefined)}
        />
      )}
      {proposal && (
        <ReplaceDialog
          title={`Restore version ${proposal.version.version} to the draft?`}
          draft={proposal.draft}
          replacement={proposal.version}
          unsaved={editor.unsaved}
          warning={proposal.draft.changed && "The draft has changes that are in no version, and they will be lost."}
          onConfirm={() => restore(proposal)}
          onClose={() => setProposal(undefined)}
        />
      )}
    </Card>
  );
}
