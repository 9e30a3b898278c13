import type { ReactNode } from "react";
import { sourceOf } from "../../../grader/program/source-files.ts";
import type { RunView } from "../../../server/grading/views.ts";
import { isReplaced } from "../../_lib/is-replaced.ts";
import { saveSource } from "../../_lib/save-source.ts";
import { FileListing } from "../file-listing.tsx";

/** With the given files and drivers of its own version of the tests, which may not be those that the editor shows. */
export function SentCode({ view, title }: { view: RunView; title: string }): ReactNode {
  const { status, files, givenFiles, drivers } = view;
  const hiddenDrivers = "hiddenDrivers" in view ? view.hiddenDrivers : [];
  const listed = [
    ...files.map((file) => (isReplaced(file, givenFiles) ? { ...file, remark: "not used" } : file)),
    ...givenFiles.map((file) => ({ ...file, remark: "given by the staff" })),
    ...drivers.map((file) => ({ ...file, remark: "a driver of the tests" })),
    ...hiddenDrivers.map((file) => ({ ...file, remark: "a driver that students cannot read" })),
  ];
  return (
    <details className="border-t border-line">
      <summary className="cursor-pointer px-4 py-2.5 text-sm text-muted -outline-offset-2">
        The code that was {status === "graded" ? "graded" : "sent"}
      </summary>
      <FileListing files={listed} />
      <button
        className="button mx-4 mb-4"
        onClick={() => saveSource(sourceOf(files), title.replace(/\W+/g, "-").toLowerCase())}
      >
        Download this code
      </button>
    </details>
  );
}
