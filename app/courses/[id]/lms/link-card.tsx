import type { ReactNode } from "react";
import type { CourseView } from "../../../../server/courses/read-course.ts";
import type { CourseLinkView } from "../../../../server/lti/course-links.ts";
import { ApiButton } from "../../../_components/api-button.tsx";
import { Card, Empty } from "../../../_components/card.tsx";
import { Link } from "../../../_components/link.tsx";

export function LinkCard({ course, link }: { course: CourseView; link: CourseLinkView | null }): ReactNode {
  if (!link) {
    return (
      <Card title="Link to an LMS">
        <Empty>
          This course is not linked. To link it, an instructor opens Interleave from the course in Canvas, Moodle or
          another LMS, and follows the steps there. An administrator of this site must have registered the LMS.
        </Empty>
      </Card>
    );
  }
  const actions = course.role === "instructor" && !course.archived && (
    <>
      <Link href={`/courses/${course.id}/people/sync`} className="button">
        Sync the roster
      </Link>
      <ApiButton
        method="DELETE"
        path={`/courses/${course.id}/lms/link?expected=${link.id}`}
        confirm={`Unlink from ${link.title}? Its links stop leading here, and no more grades are sent. Members, work and grades stay.`}
        className="button button-danger"
      >
        Unlink
      </ApiButton>
    </>
  );
  return (
    <Card title="Link to an LMS" actions={actions}>
      <div className="space-y-1 p-4 text-sm wrap-anywhere">
        <p>
          Linked to <strong>{link.title}</strong> in {link.platformName}.
        </p>
        {link.platformEnabled ? (
          <p className="text-muted">
            To add an assignment there, add an external tool and choose Interleave. Students who open it are signed in
            and enrolled.
          </p>
        ) : (
          <p className="text-warn">An administrator has disabled {link.platformName}, so nothing passes either way.</p>
        )}
      </div>
    </Card>
  );
}
