import { useId, type ReactNode } from "react";
import { InputField } from "./field.tsx";

interface Props {
  course: { title?: string; emailDomain?: string | null; timeZone: string };
  /** Names to suggest. They come from the server, as a browser's own list may differ. */
  timeZones: string[];
  timeZoneHint: string;
}

export function CourseFields({ course, timeZones, timeZoneHint }: Props): ReactNode {
  const listId = useId();
  return (
    <>
      <InputField label="Title" name="title" defaultValue={course.title} required maxLength={200} />
      <InputField
        label="Time zone"
        name="timeZone"
        defaultValue={course.timeZone}
        list={listId}
        required
        autoComplete="off"
        hint={timeZoneHint}
      />
      <datalist id={listId}>
        {timeZones.map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
      <InputField
        label="Email domain"
        name="emailDomain"
        defaultValue={course.emailDomain ?? ""}
        hint="Optional, such as example.edu. It completes the addresses of a roster that has only logins."
      />
    </>
  );
}
