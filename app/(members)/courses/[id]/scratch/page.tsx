import type { Metadata } from "next";
import { cache, type ReactNode } from "react";
import { openScratch } from "../../../../../server/pages/open-scratch.ts";
import { readProgram } from "../../../../../server/scratch/saved-programs.ts";
import { textOf, type SearchParams } from "../../../../_lib/search-params.ts";
import { loadPage } from "../../../../_lib/session.ts";
import { Scratch } from "./scratch.tsx";

interface Props {
  params: Promise<{ id: string }>;
  searchParams: SearchParams;
}

const loadScratch = cache((id: string) => loadPage((actor) => openScratch(actor, id)));

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  return { title: `Scratch page · ${(await loadScratch((await params).id)).courseTitle}` };
}

/** It is in a group of its own, as the layout of `app/courses` is for staff. */
export default async function ScratchPage({ params, searchParams }: Props): Promise<ReactNode> {
  const [{ id }, query] = await Promise.all([params, searchParams]);
  const opening = await loadScratch(id);
  const listed = opening.programs.find((program) => program.id === textOf(query.copy));
  const copied = listed && (await loadPage((actor) => readProgram(actor, listed.id)));
  return <Scratch key={opening.drafts[0].userId + id} opening={opening} copied={copied} />;
}
