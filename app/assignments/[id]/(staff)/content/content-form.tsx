"use client";

import { useDeferredValue, type ReactNode } from "react";
import type { Language } from "../../../../../grader/program/source-files.ts";
import type { ContentView } from "../../../../../server/assignments/content.ts";
import { Card } from "../../../../_components/card.tsx";
import { EditForm } from "../../../../_components/edit-form.tsx";
import { FilesField } from "../../../../_components/editor/files-field.tsx";
import { CodeField, InputField } from "../../../../_components/field.tsx";
import { describeLanguages } from "../../../../_components/language-choice.tsx";
import { Link } from "../../../../_components/link.tsx";
import { Statement } from "../../../../_components/statement.tsx";
import { callApi } from "../../../../_lib/call-api.ts";
import { sourceOfStarter } from "../../../../_lib/source-of-starter.ts";

interface Props {
  id: string;
  content: ContentView;
  languages: Language[];
}

const FIELDS = {
  typescript: { statement: "statement", starter: "starter" },
  java: { statement: "javaStatement", starter: "javaStarter" },
} as const;

const LABELS: Record<Language, { statement: string; starter: string }> = {
  typescript: { statement: "Statement in Markdown", starter: "Starter" },
  java: { statement: "Statement for Java", starter: "Java starter" },
};

export function ContentForm({ id, content, languages }: Props): ReactNode {
  const { starter, javaStarter } = content;
  return (
    <Card title="What students get">
      <EditForm
        saved={{ ...content, starter: sourceOfStarter(starter), javaStarter: sourceOfStarter(javaStarter) }}
        save={(edit) => callApi("PATCH", `/assignments/${id}/content`, edit)}
        button="Save"
        done="Saved."
      >
        {(values) => (
          <>
            <InputField label="Title" name="title" className="lg:w-1/2 lg:pr-2" required maxLength={200} />
            <p className="text-sm text-muted">
              Students write {describeLanguages(languages)}. The languages and the read-only files are part of{" "}
              <Link href={`/assignments/${id}/suite`} className="link">
                the tests
              </Link>
              .
            </p>
            {languages.map((language) => (
              <section key={language} className="space-y-4">
                {languages.length > 1 && (
                  <h3 className="border-t border-line pt-4 font-semibold">In {describeLanguages([language])}</h3>
                )}
                <Materials
                  language={language}
                  statement={values[FIELDS[language].statement]}
                  standIn={language === "java" ? values.statement : values.javaStatement}
                />
              </section>
            ))}
          </>
        )}
      </EditForm>
    </Card>
  );
}

interface MaterialsProps {
  language: Language;
  statement: string;
  /** The other language's statement. */
  standIn: string;
}

function Materials({ language, statement, standIn }: MaterialsProps): ReactNode {
  const [names, labels] = [FIELDS[language], LABELS[language]];
  const shown = useDeferredValue(statement || standIn);
  return (
    <>
      <div className="grid gap-4 lg:grid-cols-2">
        <CodeField
          label={labels.statement}
          name={names.statement}
          hint={!statement && standIn && "While this is empty, students get the other language's statement."}
          rows={24}
          wrap="soft"
          spellCheck
        />
        <div className="min-w-0">
          <span className="label mb-1">Preview</span>
          <Statement markdown={shown || "*Nothing is written yet.*"} />
        </div>
      </div>
      <FilesField
        label={labels.starter}
        name={names.starter}
        language={language}
        hint="What a student's editor holds at first."
        rows={16}
      />
    </>
  );
}
