"use client";

import type { ReactNode } from "react";
import type { AssignmentHeading } from "../../../../../server/access/assignments.ts";
import type { Addable } from "../../../../../server/assignments/add-language.ts";
import type { SuiteChoices } from "../../../../../server/suites/choices.ts";
import type { DraftView } from "../../../../../server/suites/drafts.ts";
import type { VersionSummary } from "../../../../../server/suites/versions.ts";
import type { MutantTrialView } from "../../../../../server/trials/mutant-trial.ts";
import type { PagedTrial } from "../../../../../server/trials/page-of-trial.ts";
import { InputField } from "../../../../_components/field.tsx";
import { ProblemFields } from "../../../../_components/problem-fields.tsx";
import { AllowedPrimitives } from "./allowed-primitives.tsx";
import { DraftBar } from "./draft-bar.tsx";
import { DriversCard } from "./drivers-card.tsx";
import { FoldedCard } from "./folded-card.tsx";
import { GivenFilesCard } from "./given-files-card.tsx";
import { LanguagesCard } from "./languages-card.tsx";
import { MutantsCard } from "./mutants-card.tsx";
import { TestList } from "./test-list.tsx";
import { TrialCard } from "./trial-card.tsx";
import { useDraft } from "./use-draft.ts";
import type { LastTrial } from "./use-trial.ts";
import { VersionList } from "./version-list.tsx";
import { YamlExchange } from "./yaml-exchange.tsx";

interface Props {
  heading: AssignmentHeading;
  choices: SuiteChoices;
  draft: DraftView;
  addable: Addable[];
  trial: LastTrial<PagedTrial>;
  mutants: LastTrial<MutantTrialView>;
  versions: VersionSummary[];
}

export function SuiteEditor({ heading, choices, draft, addable, trial, mutants, versions }: Props): ReactNode {
  const { id, timeZone } = heading;
  const editor = useDraft(id, draft);
  const { form, errors, change } = editor;
  const hasProblem = form.specification !== choices.noSpecification;
  const allowed = form.allow ? form.allow.join(", ") || "None" : "All";
  return (
    // The margin keeps a focused control from scrolling under the bar.
    <div className="space-y-5 [&_:is(input,select,textarea,button,summary,.cm-content)]:scroll-mt-36">
      <DraftBar heading={heading} editor={editor} />
      <TestList
        choices={choices}
        tests={form.tests}
        drivers={form.drivers}
        hasProblem={hasProblem}
        errors={errors}
        onChange={(tests) => change({ tests })}
      />
      <DriversCard id={id} editor={editor} />
      <LanguagesCard id={id} addable={addable} editor={editor} />
      <FoldedCard
        title="Allowed primitives"
        summary={form.withhold.trim() ? `${allowed}, but not ${form.withhold}` : allowed}
        faulty={Boolean(errors.withhold)}
      >
        <AllowedPrimitives primitives={choices.primitives} allow={form.allow} onChange={(allow) => change({ allow })} />
        {(form.languages.includes("java") || form.withhold !== "") && (
          <InputField
            label="Java classes to withhold"
            hint="In Java, Mutex stands for synchronized and ReentrantLock, Condition for wait and notify too, and an atomic's get and set for volatile. Name here the classes to refuse all the same, such as ReentrantLock."
            value={form.withhold}
            error={errors.withhold}
            onChange={({ target }) => change({ withhold: target.value })}
          />
        )}
      </FoldedCard>
      <GivenFilesCard id={id} editor={editor} />
      <FoldedCard
        title="Problem"
        summary={hasProblem ? "The specification and the default scenarios" : "None, so every test needs a driver"}
        faulty={Boolean(errors.specification ?? errors.problemYaml)}
      >
        <div className="grid gap-4 lg:grid-cols-2">
          <ProblemFields value={form} errors={errors} onChange={change} />
        </div>
      </FoldedCard>
      <FoldedCard title="YAML" summary="Import or download the tests">
        <YamlExchange id={id} editor={editor} />
      </FoldedCard>
      <TrialCard id={id} timeZone={timeZone} rendered={trial} editor={editor} />
      {form.languages.includes("typescript") && (
        <MutantsCard id={id} timeZone={timeZone} rendered={mutants} editor={editor} />
      )}
      <VersionList id={id} timeZone={timeZone} versions={versions} editor={editor} />
    </div>
  );
}
