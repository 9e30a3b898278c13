import { useEffect, useRef, type ReactNode } from "react";
import type { Diagnostic } from "../../../../../grader/formats.ts";
import { languageOfFile } from "../../../../../grader/program/source-files.ts";
import { reasonOf } from "../../../../../server/refusal.ts";
import { Alert } from "../../../../_components/alert.tsx";
import { Button } from "../../../../_components/button.tsx";
import { SourceField } from "../../../../_components/editor/source-field.tsx";
import { InputField } from "../../../../_components/field.tsx";
import { FileButton } from "../../../../_components/file-button.tsx";
import { ApiError, callApi } from "../../../../_lib/call-api.ts";
import { useTask } from "../../../../_lib/use-task.ts";
import { newKey, type Errors, type FormFile } from "./form-model.ts";

interface Props {
  id: string;
  /** What one of them is called. */
  noun: "given file" | "driver";
  files: FormFile[];
  /** By the files' keys. */
  errors: Errors;
  /** The same, for errors that have a place in the text. */
  marks?: Record<number, Diagnostic[] | undefined>;
  /** What to say under a file's text. */
  hintFor?(file: FormFile): string;
  onChange(files: FormFile[]): void;
  /** The buttons that add a file. */
  children: ReactNode;
}

/** A suite's given files, or its drivers. */
export function StaffFiles({ id, noun, files, errors, marks, hintFor, onChange, children }: Props): ReactNode {
  const upload = useTask();
  // An upload ends later, and must keep what was typed in the meantime.
  const latest = useRef(files);
  useEffect(() => void (latest.current = files), [files]);
  const edit = (key: number, change: Partial<FormFile>): void =>
    onChange(files.map((file) => (file.key === key ? { ...file, ...change } : file)));

  /** The server decodes them. One that is refused does not hold up the others. */
  async function read(chosen: File[]): Promise<void> {
    const [added, refusals]: [FormFile[], string[]] = [[], []];
    for (const file of chosen) {
      await callApi<{ source: string }>("POST", `/assignments/${id}/editor/file`, file).then(
        ({ source }) => added.push({ key: newKey(), name: file.name, text: source }),
        (error: ApiError) => refusals.push(`${file.name}: ${reasonOf(error)}`),
      );
    }
    const kept = latest.current.filter(({ name }) => !added.some((file) => file.name === name));
    if (added.length > 0) onChange([...kept, ...added]);
    if (refusals.length > 0) throw new ApiError(refusals.join("\n"), 400);
  }

  return (
    <>
      {files.map(({ key, name, text }, index) => (
        <div
          key={key}
          role="group"
          aria-label={`${noun[0].toUpperCase()}${noun.slice(1)} ${index + 1}`}
          className="space-y-2"
        >
          <div className="flex items-start gap-2">
            <InputField
              label="File name"
              className="min-w-0 grow sm:max-w-xs"
              placeholder={noun === "driver" ? "runs-tasks.ts" : "Queue.java"}
              value={name}
              error={errors[`${key}.name`]}
              onChange={({ target }) => edit(key, { name: target.value })}
            />
            <Button
              className="button button-danger mt-6"
              onClick={() => onChange(files.filter((file) => file.key !== key))}
            >
              Remove
            </Button>
          </div>
          <SourceField
            label="Text"
            language={languageOfFile(name)}
            rows={noun === "driver" ? 16 : 10}
            hint={hintFor?.({ key, name, text })}
            error={errors[key]}
            marks={marks && (marks[key] ?? [])}
            value={text}
            onChange={({ target }) => edit(key, { text: target.value })}
          />
        </div>
      ))}
      <Alert>{[errors[""], upload.error].filter(Boolean).join("\n")}</Alert>
      <div className="flex flex-wrap gap-2">
        {children}
        <FileButton
          accept=".java,.ts"
          multiple
          disabled={upload.pending}
          onFiles={(chosen) => upload.run(() => read(chosen), { refresh: false })}
        >
          {noun === "driver" ? "Upload drivers" : "Upload files"}
        </FileButton>
      </div>
    </>
  );
}

export function namesOf(files: FormFile[]): string {
  return (
    files
      .map(({ name }) => name)
      .filter(Boolean)
      .join(", ") || "None"
  );
}
