/**
 * Neighbours with one topic form a group, so the order stays the course's own. A course with no topics is one group
 * with no heading.
 */
export function groupByTopic<T extends { topic: string | null }>(
  assignments: T[],
): { heading: string | null; members: T[] }[] {
  const untitled = assignments.some(({ topic }) => topic !== null) ? "Other assignments" : null;
  const groups: { heading: string | null; members: T[] }[] = [];
  for (const assignment of assignments) {
    const heading = assignment.topic ?? untitled;
    const last = groups.at(-1);
    if (last && last.heading === heading) last.members.push(assignment);
    else groups.push({ heading, members: [assignment] });
  }
  return groups;
}
