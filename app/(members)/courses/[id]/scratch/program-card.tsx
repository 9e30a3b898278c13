import { useSearchParams } from "next/navigation";
import { useEffect, useEffectEvent, type ReactNode } from "react";
import { languageOf, sourceOf } from "../../../../../grader/program/source-files.ts";
import type { OpenScratch } from "../../../../../server/pages/open-scratch.ts";
import type { ProgramCheck } from "../../../../../server/scratch/checked-program.ts";
import type { SavedProgramView } from "../../../../../server/scratch/saved-programs.ts";
import { Button } from "../../../../_components/button.tsx";
import { EditorPane, ErrorBar } from "../../../../_components/editor/editor-pane.tsx";
import { useEditorKeys } from "../../../../_components/editor/use-editor-keys.ts";
import type { Workbench } from "../../../../_components/editor/use-workbench.ts";
import { SelectField } from "../../../../_components/field.tsx";
import { USUAL_CHECK } from "../../../../_components/result/program-outcome.tsx";
import { callApi } from "../../../../_lib/call-api.ts";
import { setQuery } from "../../../../_lib/set-query.ts";
import { useTask } from "../../../../_lib/use-task.ts";

interface Props {
  opening: OpenScratch;
  copied?: SavedProgramView;
  bench: Workbench;
  onRun(id: string): void;
}

/** The editor, and what to check its program for. That is kept in the address, so a reload and Back keep it. */
export function ProgramCard({ opening, copied, bench, onRun }: Props): ReactNode {
  const { courseId, examples, properties, run: last } = opening;
  const { editor } = bench;
  const isReady = editor.draft !== null;
  const task = useTask();
  const query = useSearchParams();
  const property = Object.keys(properties).find((name) => name === (query.get("property") ?? last?.property)) ?? null;
  const memories = opening.memories[editor.language];
  const memory = memories.find((name) => name === (query.get("memory") ?? last?.memory)) ?? "sc";

  function run(): void {
    if (task.pending || !isReady) return;
    const body = { source: editor.read(), property, memory };
    task.run(async () => onRun((await callApi<{ id: string }>("POST", `/courses/${courseId}/scratch/runs`, body)).id), {
      refresh: false,
    });
  }
  useEditorKeys({ save: editor.save, run });

  function load(title: string, source: string, check: ProgramCheck): void {
    const language = languageOf(source);
    const present = bench.read(language);
    const isOwnWork = present !== source && !examples[language].some((example) => example.source === present);
    if (isOwnWork && !window.confirm(`Replace your program with “${title}”?`)) return;
    bench.replace(source, `Loaded “${title}”.`);
    setQuery("property", check.property ?? "");
    setQuery("memory", check.memory);
  }

  const takeCopy = useEffectEvent(() => {
    // Only once, and not again after a reload or Back.
    if (!copied || new URL(location.href).searchParams.get("copy") !== copied.id) return;
    setQuery("copy", null);
    load(copied.title, sourceOf(copied.files), copied);
  });
  useEffect(() => void (isReady && takeCopy()), [isReady, copied?.id]);

  return (
    <section aria-label="Your program" className="card flex h-full flex-col overflow-hidden">
      <div className="grid shrink-0 grid-cols-2 items-end gap-2 border-b border-line px-3 py-2 sm:grid-cols-[3fr_4fr_2fr_auto]">
        <SelectField
          label="Example"
          className="min-w-0"
          disabled={!isReady}
          value=""
          onChange={({ target }) => {
            const { title, source, memory } = examples[editor.language][Number(target.value)];
            load(title, source, { property: null, memory });
          }}
        >
          <option value="" disabled>
            Load one…
          </option>
          {examples[editor.language].map(({ title }, index) => (
            <option key={title} value={index}>
              {title}
            </option>
          ))}
        </SelectField>
        <SelectField
          label="Check for"
          className="min-w-0"
          title={property ? properties[property] : undefined}
          disabled={!isReady}
          value={property ?? ""}
          onChange={({ target }) => setQuery("property", target.value)}
        >
          <option value="">{USUAL_CHECK}</option>
          {Object.keys(properties).map((name) => (
            <option key={name}>{name}</option>
          ))}
        </SelectField>
        <SelectField
          label="Memory"
          className="min-w-0"
          disabled={!isReady}
          value={memory}
          onChange={({ target }) => setQuery("memory", target.value)}
        >
          {memories.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </SelectField>
        <Button
          className="button button-primary"
          disabled={!isReady}
          busy={task.pending}
          aria-keyshortcuts="Control+Enter Meta+Enter"
          onClick={run}
        >
          Run
        </Button>
      </div>
      {query.has("copy") && !copied && (
        <ErrorBar>The program to copy has been withdrawn or deleted. This is your own draft.</ErrorBar>
      )}
      {task.error && <ErrorBar>{task.error}</ErrorBar>}
      <EditorPane editor={editor} />
    </section>
  );
}
