import type { ReactNode } from "react";
import { DraftNotices, DraftSummary } from "./draft-notices.tsx";
import { CheckSummary, ErrorList } from "./error-list.tsx";
import { FileTabs } from "./file-tabs.tsx";
import { KEYS_HINT_ID } from "./solution-editor.ts";
import type { Editor } from "./use-editor.ts";

const PANEL_ID = "editor-panel";

/** An editor with its tabs, errors and notices. It fills the rest of a column. */
export function EditorPane({ editor }: { editor: Editor }): ReactNode {
  const { mount } = editor;
  return (
    <>
      <DraftNotices editor={editor} />
      {editor.tabs && (
        <FileTabs
          key={editor.language}
          tabs={editor.tabs}
          panelId={PANEL_ID}
          warnings={warningsOf(editor)}
          onRemove={editor.removeFile}
        />
      )}
      <div ref={mount} id={PANEL_ID} role="tabpanel" aria-labelledby={`${PANEL_ID}-tab`} className="min-h-0 flex-1" />
      <ErrorList editor={editor} />
      <div className="flex shrink-0 justify-between gap-x-4 border-t border-line px-4 py-1.5 text-xs text-muted">
        <div className="flex flex-wrap gap-x-4 sm:shrink-0">
          <DraftSummary draft={editor.draft} />
          {editor.draft && <CheckSummary check={editor.check} />}
        </div>
        <span id={KEYS_HINT_ID} className="truncate max-sm:hidden">
          Esc, Tab leaves · Ctrl+Enter runs
        </span>
      </div>
    </>
  );
}

export function ErrorBar({ children }: { children: ReactNode }): ReactNode {
  return (
    <p role="alert" className="border-b border-line bg-bad-surface px-4 py-2 text-sm text-bad wrap-anywhere">
      {children}
    </p>
  );
}

function warningsOf({ tabs, check, failing }: Editor): (string | undefined)[] {
  const { files } = tabs!;
  return files.map(({ name, isReplaced }, index) => {
    if (isReplaced) return undefined;
    if (check.errors.some(({ file = files[0].name }) => file === name)) return "has compiler errors";
    return failing[index] ? "has failing lines" : undefined;
  });
}
