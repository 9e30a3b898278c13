"use client";

import type { ReactNode } from "react";
import type { DeadlineSettings, DeadlineView } from "../../../../../server/deadlines/deadline-settings.ts";
import { CourseTime } from "../../../../_components/course-time.tsx";
import { CheckField, InputField, SelectField } from "../../../../_components/field.tsx";
import { TaskForm } from "../../../../_components/task-form.tsx";
import { callApi } from "../../../../_lib/call-api.ts";
import { plural } from "../../../../_lib/plural.ts";

type TimeName = "releaseAt" | "dueAt" | "lateUntil";

/** The server writes times with the course's offset, so their start is the course's wall clock. */
const wallClock = (iso: string | null): string | null => iso && iso.slice(0, 16);

/** Only what was edited, so that a page left open does not undo a colleague's change to another field. */
function editedFields(values: FormData, settings: DeadlineSettings): Partial<DeadlineSettings> {
  const time = (name: TimeName): string | null => {
    const typed = String(values.get(name)) || null;
    return typed === wallClock(settings[name]) ? settings[name] : typed;
  };
  const number = (name: string): number | null => (values.get(name) === "" ? null : Number(values.get(name)));
  const typed: DeadlineSettings = {
    listed: values.has("listed"),
    releaseAt: time("releaseAt"),
    dueAt: time("dueAt"),
    lateUntil: time("lateUntil"),
    latePenaltyPercent: number("latePenaltyPercent") ?? 0,
    maxGraceDays: number("maxGraceDays"),
    lateMayImprove: values.has("lateMayImprove"),
    counting: values.get("counting") as DeadlineSettings["counting"],
    attemptLimit: number("attemptLimit"),
    gradesReleased: values.has("gradesReleased"),
  };
  return Object.fromEntries(
    Object.entries(typed).filter(([name, value]) => value !== settings[name as keyof DeadlineSettings]),
  );
}

export function DeadlineForm({ assignmentId, settings }: { assignmentId: string; settings: DeadlineView }): ReactNode {
  const { timeZone, graceDays } = settings;
  const timeField = (name: TimeName, label: string, whenEmpty: string): ReactNode => (
    <InputField
      type="datetime-local"
      name={name}
      label={label}
      defaultValue={wallClock(settings[name]) ?? ""}
      hint={settings[name] ? <CourseTime iso={settings[name]} timeZone={timeZone} /> : `Empty: ${whenEmpty}.`}
    />
  );
  return (
    <TaskForm
      button="Save"
      done="Saved."
      onSubmit={(values) => callApi("PATCH", `/assignments/${assignmentId}/deadlines`, editedFields(values, settings))}
    >
      {/* New settings may hold a colleague's changes, which the fields must take up. */}
      <div key={JSON.stringify(settings)} className="space-y-4">
        <CheckField
          name="listed"
          label="Show to students"
          defaultChecked={settings.listed}
          hint="From the release time on, once tests are published."
        />
        <p className="text-sm text-muted">
          Times are in <span className="font-medium text-ink">{timeZone}</span>. A deadline includes its last minute.
        </p>
        <div className="grid grid-cols-1 gap-4 sm:grid-cols-2">
          {timeField("releaseAt", "Release", "at once")}
          {timeField("dueAt", "Due", "no deadline")}
          {timeField("lateUntil", "Late work until", "no late work, not even with grace days")}
          <InputField
            type="number"
            name="latePenaltyPercent"
            label="Late penalty, % a day"
            min={0}
            max={100}
            step={0.01}
            defaultValue={settings.latePenaltyPercent}
            hint="Of the score earned, for each calendar day begun."
          />
          <InputField
            type="number"
            name="maxGraceDays"
            label="Most grace days"
            min={0}
            defaultValue={settings.maxGraceDays ?? ""}
            hint={`Empty: no cap. The course gives each student ${plural(graceDays, "grace day")}.`}
          />
          <InputField
            type="number"
            name="attemptLimit"
            label="Attempts"
            min={1}
            defaultValue={settings.attemptLimit ?? ""}
            hint="Empty: no limit. A compile error costs none."
          />
          <SelectField name="counting" label="Submission that counts" defaultValue={settings.counting}>
            <option value="best">The best</option>
            <option value="latest">The latest</option>
          </SelectField>
        </div>
        <CheckField
          name="lateMayImprove"
          label="Late work may improve a grade"
          defaultChecked={settings.lateMayImprove}
          hint="Lets a late submission replace one that was on time, if it scores higher after its penalty. It can never lower a grade."
        />
        <CheckField
          name="gradesReleased"
          label="Release grades"
          defaultChecked={settings.gradesReleased}
          hint="Shows the tests marked “after release” and any override, to each student once their own deadline has passed."
        />
      </div>
    </TaskForm>
  );
}
