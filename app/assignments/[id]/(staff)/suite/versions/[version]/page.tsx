import type { Metadata } from "next";
import type { ReactNode } from "react";
import { readAssignmentHeading } from "../../../../../../../server/access/assignments.ts";
import { readVersion } from "../../../../../../../server/suites/versions.ts";
import { Card } from "../../../../../../_components/card.tsx";
import { CourseTime } from "../../../../../../_components/course-time.tsx";
import { Link } from "../../../../../../_components/link.tsx";
import { plural } from "../../../../../../_lib/plural.ts";
import { loadPage } from "../../../../../../_lib/session.ts";
import { Downloads } from "../../downloads.tsx";
import { filesOfSuite } from "../../suite-files.ts";

interface Props {
  params: Promise<{ id: string; version: string }>;
}

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  return { title: `Version ${Number((await params).version)} of the tests` };
}

export default async function VersionPage({ params }: Props): Promise<ReactNode> {
  const { id, version: number } = await params;
  const [{ timeZone }, version] = await loadPage((actor) =>
    Promise.all([readAssignmentHeading(actor, id), readVersion(actor, id, number)]),
  );
  const [tests, ...others] = filesOfSuite(version);
  return (
    <div className="space-y-5">
      <Card title={`Version ${version.version}`} actions={<Downloads id={id} of={`versions/${version.version}`} />}>
        <p className="p-4 text-sm">
          {plural(version.suite.tests.length, "test")} worth {plural(version.maxScore, "point")}, published{" "}
          <CourseTime iso={version.publishedAt} timeZone={timeZone} />
          {version.publishedBy && ` by ${version.publishedBy}`}. It never changes; to build on it, restore it to{" "}
          <Link href={`/assignments/${id}/suite`} className="link">
            the draft
          </Link>
          .
        </p>
      </Card>
      <div className="grid items-start gap-5 lg:grid-cols-2">
        <Listing title={tests.name} text={tests.text} />
        <div className="min-w-0 space-y-5">
          {others.map(({ name, text }) => (
            <Listing key={name} title={name} text={text} />
          ))}
        </div>
      </div>
    </div>
  );
}

function Listing({ title, text }: { title: string; text: string }): ReactNode {
  return (
    <Card title={title}>
      <pre className="overflow-x-auto p-4 text-xs leading-5 -outline-offset-2" tabIndex={0}>
        {text}
      </pre>
    </Card>
  );
}
