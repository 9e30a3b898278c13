import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import type { ProgramSummary } from "../../../../../server/scratch/saved-programs.ts";
import { CheckField, InputField } from "../../../../_components/field.tsx";
import { TaskForm } from "../../../../_components/task-form.tsx";
import { callApi } from "../../../../_lib/call-api.ts";

/** Saves a run, and goes on to its page, whose address can be handed out. */
export function SaveForm({ courseId, runId }: { courseId: string; runId: string }): ReactNode {
  const router = useRouter();
  async function save(values: FormData): Promise<void> {
    const body = { runId, title: values.get("title"), shared: values.has("shared") };
    const { id } = await callApi<ProgramSummary>("POST", `/courses/${courseId}/programs`, body);
    router.push(`/programs/${id}`);
  }
  return (
    <TaskForm button="Save" onSubmit={save}>
      <InputField
        label="Title"
        name="title"
        hint="It keeps the program as it was run, with its result and trace."
        required
        maxLength={200}
        autoComplete="off"
      />
      <CheckField
        label="Share it with the course"
        name="shared"
        hint="Students can then step through it, and run a copy. Otherwise only staff see it."
        defaultChecked
      />
    </TaskForm>
  );
}
