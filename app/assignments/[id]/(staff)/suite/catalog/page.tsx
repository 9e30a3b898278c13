import type { Metadata } from "next";
import type { ReactNode } from "react";
import { readCatalogUpdate } from "../../../../../../server/next-term/catalog-update.ts";
import { keepUnreadable, UnreadableJson } from "../../../../../../server/storage/stored-json.ts";
import { Alert } from "../../../../../_components/alert.tsx";
import { Card, Empty } from "../../../../../_components/card.tsx";
import { loadPage } from "../../../../../_lib/session.ts";
import { UpdateForm } from "./update-form.tsx";

export const metadata: Metadata = { title: "Compare with the catalog" };

export default async function CatalogPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const { id } = await params;
  const update = await loadPage((actor) => readCatalogUpdate(actor, id).catch(keepUnreadable));
  if (update instanceof UnreadableJson) return <Alert>{update.message}</Alert>;
  return (
    <Card title="Compare with the catalog">
      {!update ? (
        <Empty>This assignment did not come from one that the catalog has.</Empty>
      ) : !update.suites && update.parts.length === 0 ? (
        <Empty>The catalog has nothing new for this assignment.</Empty>
      ) : (
        <UpdateForm id={id} update={update} />
      )}
    </Card>
  );
}
