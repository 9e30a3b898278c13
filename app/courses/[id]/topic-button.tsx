"use client";

import { useId, type ReactNode } from "react";
import { EditForm } from "../../_components/edit-form.tsx";
import { InputField } from "../../_components/field.tsx";
import { ModalButton } from "../../_components/modal.tsx";
import { callApi } from "../../_lib/call-api.ts";

interface Props {
  id: string;
  title: string;
  topic: string | null;
  /** Those that the course has. */
  topics: string[];
}

export function TopicButton({ id, title, topic, topics }: Props): ReactNode {
  const list = useId();
  const text = topic ?? "Set a topic";
  return (
    <ModalButton
      text={text}
      label={`${text}, for ${title}`}
      title={`Topic of ${title}`}
      className="link cursor-pointer py-0.5 text-left wrap-anywhere"
    >
      <EditForm
        saved={{ topic: topic ?? "" }}
        save={(body) => callApi("PUT", `/assignments/${id}/topic`, body)}
        button="Save"
        done="Saved."
      >
        <InputField
          label="Topic"
          name="topic"
          list={list}
          autoComplete="off"
          hint="Students see the assignments in your order, and neighbours with one topic under its heading. Leave it empty for none."
        />
        <datalist id={list}>
          {topics.map((known) => (
            <option key={known} value={known} />
          ))}
        </datalist>
      </EditForm>
    </ModalButton>
  );
}
