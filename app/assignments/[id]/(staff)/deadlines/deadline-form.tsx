"use client";

import type { ReactNode } from "react";
import type { DeadlineView } from "../../../../../server/deadlines/deadline-settings.ts";
import { CourseTime } from "../../../../_components/course-time.tsx";
import { EditForm } from "../../../../_components/edit-form.tsx";
import { CheckField, InputField, SelectField } from "../../../../_components/field.tsx";
import { useFormField } from "../../../../_components/form-context.ts";
import { plural } from "../../../../_lib/plural.ts";

type TimeName = "releaseAt" | "dueAt" | "lateUntil";

export function DeadlineForm({ assignmentId, settings }: { assignmentId: string; settings: DeadlineView }): ReactNode {
  const { timeZone, graceDays } = settings;
  const timeField = (name: TimeName, label: string, whenEmpty: string): ReactNode => (
    <TimeField {...{ name, label, whenEmpty, timeZone }} saved={settings[name]} />
  );
  return (
    <EditForm
      button="Save"
      done="Saved."
      saved={settings}
      save={(edit, callReviewed) =>
        callReviewed("PATCH", `/assignments/${assignmentId}/deadlines`, {
          ...edit,
          expected: { ...edit.expected, timeZone },
        })
      }
    >
      <CheckField
        name="listed"
        label="Show to students"
        hint="From the release time on, once tests are published. Its points then join every student's course total, where missing work counts as 0."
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
          required
          hint="Of the score earned, for each calendar day begun."
        />
        <InputField
          type="number"
          name="maxGraceDays"
          label="Most grace days"
          min={0}
          hint={`Empty: no cap. The course gives each student ${plural(graceDays, "grace day")}.`}
        />
        <InputField
          type="number"
          name="attemptLimit"
          label="Attempts"
          min={1}
          hint="Empty: no limit. A compile error costs none."
        />
        <SelectField name="counting" label="Submission that counts">
          <option value="best">The best</option>
          <option value="latest">The latest</option>
        </SelectField>
      </div>
      <CheckField
        name="lateMayImprove"
        label="Late work may improve a grade"
        hint="Lets a late submission replace one that was on time, if it scores higher after its penalty. It never lowers the grade for this assignment."
      />
      <CheckField
        name="gradesReleased"
        label="Release grades"
        hint="Shows the tests marked “after release” and any override, to each student once their own deadline has passed."
      />
    </EditForm>
  );
}

interface TimeProps {
  name: TimeName;
  label: string;
  whenEmpty: string;
  saved: string | null;
  timeZone: string;
}

function TimeField({ name, label, whenEmpty, saved, timeZone }: TimeProps): ReactNode {
  const { text = "" } = useFormField(name, "datetime-local");
  const hint =
    saved && text ? (
      <>
        {!saved.startsWith(text) && "Until you save: "}
        <CourseTime iso={saved} timeZone={timeZone} />
      </>
    ) : (
      `Empty: ${whenEmpty}.`
    );
  return <InputField type="datetime-local" name={name} label={label} hint={hint} />;
}
