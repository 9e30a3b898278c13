// What a submission means for the sender's team, in the words of both the submit dialog and the command line.

export interface Teammate {
  name: string;
  /** What they get of a submission that is sent now. With `later`, it is more days late for them than for the sender. */
  share: "full" | "later" | "closed" | "no-attempts";
}

export interface TeamNote {
  text: string;
  /** A teammate gets less of it than the sender. */
  isWarning: boolean;
}

const LIST = new Intl.ListFormat("en-GB");

export function describeTeam(teammates: Teammate[], sender: { isLate: boolean; hasLimit: boolean }): TeamNote[] {
  if (teammates.length === 0) return [{ text: "You have no teammates, so this is yours alone.", isWarning: false }];
  const namesOf = (...shares: Teammate["share"][]): string =>
    LIST.format(teammates.filter(({ share }) => shares.includes(share)).map(({ name }) => name));
  const [sharing, later, closed, spent] = [
    namesOf("full", "later"),
    namesOf("later"),
    namesOf("closed"),
    namesOf("no-attempts"),
  ];
  const notes = [
    sharing && `This is also submitted for ${sharing}${sender.hasLimit ? ", and uses one of their attempts" : ""}.`,
    sharing && sender.isLate && "Each of you has your own grace days and late penalty.",
  ];
  const warnings = [
    later && `An extension is personal, so it is ${sender.isLate ? "later" : "late"} for ${later}.`,
    closed && `It does not count for ${closed}, for whom the assignment has closed.`,
    spent && `It is not submitted for ${spent}, with no attempts left.`,
  ];
  return [notes, warnings].flatMap((texts) =>
    texts.flatMap((text) => (text ? { text, isWarning: texts === warnings } : [])),
  );
}
