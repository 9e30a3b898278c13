import type { Metadata } from "next";
import type { ReactNode } from "react";
import { readAssignmentHeading } from "../../../../../server/access/assignments.ts";
import { readContent, readLanguagesInUse } from "../../../../../server/assignments/content.ts";
import { listSolutions } from "../../../../../server/suites/solutions.ts";
import { loadPage } from "../../../../_lib/session.ts";
import { ContentForm } from "./content-form.tsx";
import { DeleteAssignment } from "./delete-assignment.tsx";
import { SolutionList } from "./solution-list.tsx";

export const metadata: Metadata = { title: "Statement and solutions" };

export default async function ContentPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const { id } = await params;
  const [{ courseId, title }, content, solutions, languages] = await loadPage((actor) =>
    Promise.all([
      readAssignmentHeading(actor, id),
      readContent(actor, id),
      listSolutions(actor, id),
      readLanguagesInUse(actor, id),
    ]),
  );
  return (
    <div className="space-y-5">
      <ContentForm id={id} content={content} languages={languages} />
      <div className="grid items-start gap-5 lg:grid-cols-2">
        {(["reference", "wrong"] as const).map((kind) => (
          <SolutionList
            key={kind}
            id={id}
            kind={kind}
            languages={languages}
            solutions={solutions.filter((solution) => solution.kind === kind)}
          />
        ))}
      </div>
      <DeleteAssignment id={id} courseId={courseId} title={title} />
    </div>
  );
}
