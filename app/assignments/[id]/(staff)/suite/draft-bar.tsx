import { useState, type ReactNode } from "react";
import type { AssignmentHeading } from "../../../../../server/access/assignments.ts";
import type { DraftReview } from "../../../../../server/trials/review-draft.ts";
import { Alert } from "../../../../_components/alert.tsx";
import { Button } from "../../../../_components/button.tsx";
import { CourseTime } from "../../../../_components/course-time.tsx";
import { GradeMovesDialog } from "../../../../_components/grade-moves-dialog.tsx";
import { Link } from "../../../../_components/link.tsx";
import { ModalButton } from "../../../../_components/modal.tsx";
import { ApiError, callApi } from "../../../../_lib/call-api.ts";
import { WITH_CHECK } from "../../../../_lib/with-check.ts";
import { PublishDialog, reviewPath } from "./publish-dialog.tsx";
import { SuiteDiff } from "./suite-diff.tsx";
import type { DraftEditor } from "./use-draft.ts";
import { useDraftTask } from "./use-draft-task.ts";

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
  const task = useDraftTask(editor);
  const [review, setReview] = useState<DraftReview>();
  const [published, setPublished] = useState<number>();
  const flawed = draft.flaws.length > 0;

  async function askToPublish(): Promise<void> {
    const { revision, flaws } = await editor.save();
    if (flaws.length > 0) throw new ApiError(FLAWED, 400);
    setReview(await editor.atRevision(revision, callApi<DraftReview>("GET", reviewPath(id, revision))));
  }
  function publish({ revision }: DraftReview): void {
    task.run(async (callReviewed) => {
      const request = callReviewed<{ version: number }>(
        "POST",
        `/assignments/${id}/suite/versions`,
        { revision },
        WITH_CHECK,
      );
      const { version } = await editor.atRevision(revision, request);
      editor.markPublished(version);
      setPublished(version);
    });
  }

  return (
    <>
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
              aria-haspopup="dialog"
              onClick={() => task.run(askToPublish)}
            >
              Publish
            </Button>
          </div>
        </div>
        <Alert>{[task.error ?? (flawed && !unsaved && FLAWED), errors[""]].filter(Boolean).join("\n")}</Alert>
        {theirs && (
          <div className="flex flex-wrap items-center gap-2">
            <p role="status" className="mr-auto text-sm font-medium text-warn">
              {theirs.saved?.by ?? "Someone"} has saved a newer draft. Yours is still in the form.
            </p>
            <ModalButton text="See their changes" title="What they changed">
              <div className="p-4">
                <SuiteDiff before={draft} after={theirs} />
              </div>
            </ModalButton>
            <Button
              disabled={task.pending}
              onClick={() => task.run(async () => editor.load(theirs), { refresh: false })}
            >
              Load theirs and drop mine
            </Button>
            <Button
              className="button button-danger"
              disabled={task.pending}
              onClick={() => task.run(() => editor.save(theirs))}
            >
              Save my changes over theirs
            </Button>
          </div>
        )}
        {published === draft.publishedVersion && !unsaved && !draft.changed && (
          <p role="status" className="text-sm">
            <span className="font-medium text-good">Version {published} is published.</span>{" "}
            {published > 1 && (
              <>
                Earlier submissions keep their results until you{" "}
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
      {review && (
        <PublishDialog
          id={id}
          opening={review}
          onConfirm={() => publish(review)}
          onClose={() => setReview(undefined)}
        />
      )}
      <GradeMovesDialog question={task.question} />
    </>
  );
}

function stateOf({ draft: { changed, publishedVersion }, unsaved }: DraftEditor): string {
  if (unsaved) return "Unsaved changes";
  if (publishedVersion === null) return "The draft is not published yet";
  return `The draft ${changed ? "differs from" : "is the same as"} version ${publishedVersion}`;
}
