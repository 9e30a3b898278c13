import type { Metadata } from "next";
import type { ReactNode } from "react";
import { readCatalog } from "../../../../server/assignments/read-catalog.ts";
import { loadPage } from "../../../_lib/session.ts";
import { CatalogForm } from "./catalog-form.tsx";
import { DriversForm } from "./drivers-form.tsx";
import { SpecificationForm } from "./specification-form.tsx";

export const metadata: Metadata = { title: "New assignment" };

export default async function NewAssignmentPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const { id } = await params;
  const { assignments, problems, template, javaTemplate } = await loadPage((actor) => readCatalog(actor, id));
  return (
    <>
      <p className="mb-4 text-sm text-muted">
        Students do not see a new assignment until you choose “Show to students” on its Deadlines tab.
      </p>
      <div className="grid items-start gap-5 lg:grid-cols-2">
        <div className="min-w-0 space-y-5">
          <CatalogForm courseId={id} assignments={assignments} />
          <DriversForm courseId={id} />
        </div>
        <SpecificationForm courseId={id} problems={problems} template={template} javaTemplate={javaTemplate} />
      </div>
    </>
  );
}
