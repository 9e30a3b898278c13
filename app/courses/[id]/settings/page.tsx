import type { Metadata } from "next";
import type { ReactNode } from "react";
import { readCourse } from "../../../../server/courses/read-course.ts";
import { Card } from "../../../_components/card.tsx";
import { Link } from "../../../_components/link.tsx";
import { loadPage } from "../../../_lib/session.ts";
import { TIME_ZONES } from "../../../_lib/time-zones.ts";
import { SettingsForm } from "./settings-form.tsx";

export const metadata: Metadata = { title: "Course settings" };

export default async function CourseSettingsPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const { id } = await params;
  const course = await loadPage((actor) => readCourse(actor, id, "instructor"));
  return (
    <div className="max-w-2xl">
      <Card
        title="Course settings"
        actions={
          <Link href={`/courses/${id}/settings/copy`} className="button">
            Copy for next term
          </Link>
        }
      >
        <SettingsForm course={course} timeZones={TIME_ZONES} />
      </Card>
    </div>
  );
}
