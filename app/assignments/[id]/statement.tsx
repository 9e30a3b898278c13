import type { ReactNode } from "react";
import Markdown from "react-markdown";
import remarkGfm from "remark-gfm";

/** HTML in a statement is shown as text, and links that would run a script are emptied. */
export function Statement({ markdown }: { markdown: string }): ReactNode {
  return (
    <section className="card flex flex-col lg:h-128" aria-labelledby="statement">
      <div className="card-header">
        <h2 id="statement" className="font-semibold">
          Statement
        </h2>
      </div>
      <div className="prose prose-sm max-w-none overflow-auto p-4 -outline-offset-2 prose-h3:text-base" tabIndex={0}>
        <Markdown remarkPlugins={[remarkGfm]} components={{ h1: "h3", h2: "h3", h3: "h4" }}>
          {markdown}
        </Markdown>
      </div>
    </section>
  );
}
