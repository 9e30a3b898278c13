import type { Metadata } from "next";
import { cache, type ReactNode } from "react";
import { LANGUAGE_NAMES } from "../../../grader/program/source-files.ts";
import { isStaff } from "../../../server/access/roles.ts";
import { readCourse } from "../../../server/courses/read-course.ts";
import { readProgram } from "../../../server/scratch/saved-programs.ts";
import { Card } from "../../_components/card.tsx";
import { FileListing } from "../../_components/file-listing.tsx";
import { Link } from "../../_components/link.tsx";
import { PageHeading } from "../../_components/page-heading.tsx";
import { ProgramOutcome } from "../../_components/result/program-outcome.tsx";
import { loadPage } from "../../_lib/session.ts";
import { ManageProgram } from "./manage-program.tsx";

interface Props {
  params: Promise<{ id: string }>;
}

const loadProgram = cache((id: string) => loadPage((actor) => readProgram(actor, id)));

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  return { title: (await loadProgram((await params).id)).title };
}

export default async function ProgramPage({ params }: Props): Promise<ReactNode> {
  const program = await loadProgram((await params).id);
  const { id, courseId, title, shared, language, files } = program;
  const course = await loadPage((actor) => readCourse(actor, courseId));
  const scratch = `/courses/${courseId}/scratch`;
  return (
    <>
      <PageHeading back={{ href: scratch, label: `Scratch page of ${course.title}` }} title={title}>
        <div className="flex flex-wrap items-center gap-2">
          {isStaff(course.role) && <span className="badge">{shared ? "Shared with the course" : "Staff only"}</span>}
          {isStaff(course.role) && !course.archived && (
            <ManageProgram id={id} title={title} shared={shared} scratch={scratch} />
          )}
          <Link href={`${scratch}?copy=${id}&language=${language}`} className="button button-primary">
            Run your own copy
          </Link>
        </div>
      </PageHeading>
      <div className="space-y-5">
        <Card title="Result">
          <ProgramOutcome program={program} path={`/programs/${id}`} />
        </Card>
        <Card title={`The program, in ${LANGUAGE_NAMES[language]}`}>
          <div className="pt-4">
            <FileListing files={files} />
          </div>
        </Card>
      </div>
    </>
  );
}
