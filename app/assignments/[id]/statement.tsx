import type { ReactNode } from "react";
import Markdown from "react-markdown";
import remarkGfm from "remark-gfm";
import { Empty } from "../../_components/card.tsx";

/** HTML in a statement is shown as text, and links that would run a script are emptied. */
export function Statement({ markdown }: { markdown: string }): ReactNode {
  if (markdown.trim() === "") return <Empty>This assignment has no statement.</Empty>;
  return (
    <div className="prose prose-sm max-w-none p-4 prose-h2:text-base prose-h3:text-sm prose-pre:whitespace-pre-wrap prose-pre:wrap-anywhere">
      <Markdown remarkPlugins={[remarkGfm]} components={{ h1: "h2" }}>
        {markdown}
      </Markdown>
    </div>
  );
}
