import type { Metadata } from "next";
import type { ReactNode } from "react";
import { previewCopy } from "../../../../../server/next-term/copy-course.ts";
import { Card, Empty } from "../../../../_components/card.tsx";
import { loadPage } from "../../../../_lib/session.ts";
import { CopyForm } from "./copy-form.tsx";

export const metadata: Metadata = { title: "Copy for next term" };

export default async function CopyCoursePage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const { id } = await params;
  const preview = await loadPage((actor) => previewCopy(actor, id));
  return (
    <Card title="Copy for next term">
      {preview.obstacle ? <Empty>{preview.obstacle}</Empty> : <CopyForm courseId={id} first={preview} />}
    </Card>
  );
}
