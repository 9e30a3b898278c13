import { useState, type KeyboardEvent, type ReactNode } from "react";
import { Button } from "../button.tsx";
import type { Tabs } from "./file-editor.ts";
import { FileNameBar } from "./file-name-bar.tsx";
import { newFile } from "./new-file.ts";

const ACTION = "button px-2 py-0.5 text-xs";

interface Props {
  tabs: Tabs;
  /** Of the element that holds the editor. With `-tab` it is the id of the current tab. */
  panelId: string;
  /** By a tab's index: what is wrong in that file. */
  warnings?: (string | undefined)[];
  /** Takes the place of removing the current file. */
  onRemove?(): void;
}

/** The files of an editor, and the buttons that add, rename and remove them. */
export function FileTabs({ tabs, panelId, warnings = [], onRemove }: Props): ReactNode {
  const { editor, files, current, removed } = tabs;
  const [naming, setNaming] = useState<"add" | "rename" | null>(null);
  const shown = files[current];
  const isSole = files.filter(({ isGiven }) => !isGiven).length === 1;

  function show(index: number): void {
    setNaming(null);
    editor.show(editor.files[index]);
  }

  function onKeyDown({ key, currentTarget }: KeyboardEvent): void {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
    if (!step) return;
    const index = (current + step + files.length) % files.length;
    show(index);
    (currentTarget.children[index] as HTMLElement).focus();
  }

  function finishNaming(name?: string): void {
    if (name && naming === "add") editor.add(newFile(name, editor.source));
    else if (name) editor.rename(name);
    setNaming(null);
    editor.view.focus();
  }

  return (
    <div className="shrink-0 border-b border-line font-normal">
      <div className="flex flex-wrap items-center justify-between gap-x-2">
        {/* Half a row shows that it scrolls. */}
        <div
          role="tablist"
          aria-label="Files"
          className="flex max-h-30 flex-wrap overflow-y-auto"
          onKeyDown={onKeyDown}
        >
          {files.map(({ name, isGiven, isReplaced }, index) => (
            <button
              key={index}
              type="button"
              id={index === current ? `${panelId}-tab` : undefined}
              role="tab"
              aria-selected={index === current}
              aria-controls={panelId}
              tabIndex={index === current ? 0 : -1}
              onClick={() => (show(index), editor.view.focus())}
              title={warnings[index] && `This file ${warnings[index]}`}
              className="relative cursor-pointer border-b-2 border-transparent px-3 py-2 text-left font-mono text-xs text-muted -outline-offset-2 wrap-anywhere hover:text-ink aria-selected:border-accent aria-selected:text-ink"
            >
              {name}
              {isGiven && <span className="font-sans"> (read-only)</span>}
              {isReplaced && <span className="font-sans"> (not used)</span>}
              {warnings[index] && (
                <>
                  <span className="sr-only">, {warnings[index]}</span>
                  {/* It takes no room, or the tabs could wrap anew at each pause in typing. */}
                  <span aria-hidden className="absolute top-2 right-0.5 size-2 rounded-full bg-bad" />
                </>
              )}
            </button>
          ))}
        </div>
        <div className="ml-auto flex gap-1.5 px-3 py-1">
          <Button className={ACTION} onClick={() => setNaming("add")}>
            Add file
          </Button>
          {/* A sole TypeScript file has no name of its own. */}
          {!(isSole && editor.language === "typescript") && (
            <Button
              className={ACTION}
              aria-label={`Rename ${shown.name}`}
              disabled={shown.isGiven}
              onClick={() => setNaming("rename")}
            >
              Rename
            </Button>
          )}
          {!isSole && (
            <Button
              className={ACTION}
              aria-label={`Remove ${shown.name}`}
              disabled={shown.isGiven}
              onClick={() => (setNaming(null), onRemove ? onRemove() : editor.remove(), editor.view.focus())}
            >
              Remove
            </Button>
          )}
        </div>
      </div>
      {naming && (
        <FileNameBar
          key={naming + shown.name}
          language={editor.language}
          oldName={naming === "rename" ? shown.name : undefined}
          others={files.filter((file) => naming === "add" || file !== shown).map(({ name }) => name)}
          removed={naming === "add" ? removed : []}
          onDone={finishNaming}
        />
      )}
    </div>
  );
}
