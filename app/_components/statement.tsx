import { LRUCache } from "lru-cache";
import type { ReactElement, ReactNode } from "react";
import Markdown from "react-markdown";
import remarkGfm from "remark-gfm";
import { Empty } from "./card.tsx";

// A whole class opens the same statement, and parsing it costs as much as the rest of the page.
const rendered = new LRUCache<string, ReactElement>({
  maxSize: 2_000_000,
  sizeCalculation: (_, markdown) => markdown.length,
  memoMethod: (markdown) => Markdown({ children: markdown, remarkPlugins: [remarkGfm], components: { h1: "h2" } }),
});

/** HTML in a statement is shown as text, and links that would run a script are emptied. */
export function Statement({ markdown }: { markdown: string }): ReactNode {
  if (markdown.trim() === "") return <Empty>This assignment has no statement.</Empty>;
  return (
    <div className="prose prose-sm max-w-none p-4 prose-h2:text-base prose-h3:text-sm prose-pre:whitespace-pre-wrap prose-pre:wrap-anywhere">
      {rendered.memo(markdown)}
    </div>
  );
}
