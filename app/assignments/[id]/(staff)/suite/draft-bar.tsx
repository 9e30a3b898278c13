import { useState, type ReactNode } from "react";
import type { AssignmentHeading } from "../../../../../server/access/assignments.ts";
import { Alert } from "../../../../_components/alert.tsx";
import { Button } from "../../../../_components/button.tsx";
import { CourseTime } from "../../../../_components/course-time.tsx";
import { Link } from "../../../../_components/link.tsx";
import { ApiError, callApi } from "../../../../_lib/call-api.ts";
import { useTask } from "../../../../_lib/use-task.ts";
import type { DraftEditor } from "./use-draft.ts";

const FLAWED = "The draft is saved, but it cannot be tried or published until what is marked below is corrected.";

/** Says where the draft stands, and saves and publishes it. */
export function DraftBar({
  heading: { id, timeZone, released },
  editor,
}: {
  heading: AssignmentHeading;
  editor: DraftEditor;
}): ReactNode {
  const { draft, unsaved, theirs, errors } = editor;
  const task = useTask();
  const [published, setPublished] = useState<number>();
  const flawed = draft.flaws.length > 0;

  async function publish(): Promise<void> {
    const { revision, flaws } = await editor.save();
    if (flaws.length > 0) throw new ApiError(FLAWED, 400);
    const request = callApi<{ version: number }>("POST", `/assignments/${id}/suite/versions`, { revision });
    const { version } = await editor.atRevision(revision, request);
    editor.markPublished(version);
    setPublished(version);
  }
  function askToPublish(): void {
    if (window.confirm("Publish the draft? It will grade all new submissions, and a published version never changes."))
      task.run(publish);
  }

  return (
    <section aria-label="Draft" className="card sticky top-0 z-10 space-y-2 px-4 py-2.5 shadow-xs">
      <div className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2">
        <p className="text-sm">
          <span role="status" className={`font-semibold ${unsaved ? "text-warn" : ""}`}>
            {task.pending ? "Checking…" : stateOf(editor)}
          </span>
          {draft.saved && draft.changed && (
            <span className="hint mt-0 max-sm:hidden">
              Saved by {draft.saved.by}, <CourseTime iso={draft.saved.at} timeZone={timeZone} />
            </span>
          )}
        </p>
        <div className="flex gap-2">
          <Button disabled={task.pending || !(unsaved || flawed)} onClick={() => task.run(() => editor.save())}>
            Save draft
          </Button>
          <Button
            className="button button-primary"
            disabled={task.pending || !(unsaved || draft.changed)}
            onClick={askToPublish}
          >
            Publish
          </Button>
        </div>
      </div>
      <Alert>
        {theirs
          ? `${theirs.saved?.by ?? "Someone"} has saved the draft since you loaded it. Yours is still in the form.`
          : [task.error ?? (flawed && !unsaved && FLAWED), errors[""]].filter(Boolean).join("\n")}
      </Alert>
      {theirs && (
        <div className="flex flex-wrap gap-2">
          <Button disabled={task.pending} onClick={() => task.run(async () => editor.load(theirs))}>
            Load theirs and drop mine
          </Button>
          <Button
            className="button button-danger"
            disabled={task.pending}
            onClick={() => task.run(() => editor.save(theirs))}
          >
            Save mine over theirs
          </Button>
        </div>
      )}
      {published !== undefined && !unsaved && !draft.changed && (
        <p role="status" className="text-sm">
          <span className="font-medium text-good">Version {published} is published.</span>{" "}
          {published > 1 && (
            <>
              Earlier submissions keep their scores until you{" "}
              <Link href={`/assignments/${id}/regrades`} className="link">
                regrade them
              </Link>
              .{" "}
            </>
          )}
          {!released && (
            <>
              Students cannot see the assignment until you{" "}
              <Link href={`/assignments/${id}/deadlines`} className="link">
                show it to them on the Deadlines tab
              </Link>
              .
            </>
          )}
        </p>
      )}
    </section>
  );
}

function stateOf({ draft: { changed, publishedVersion }, unsaved }: DraftEditor): string {
  if (unsaved) return "Unsaved changes";
  if (publishedVersion === null) return "The draft is not published yet";
  return `The draft ${changed ? "differs from" : "is the same as"} version ${publishedVersion}`;
}
