// fails: Independent tasks run side by side
// fails: The schedule is close to the best
// why: The caller runs every task itself.
export default function runGraph(workers: number, needs: number[][], run: (task: number) => void): void {
  const isDone = needs.map(() => false);
  const visit = (task: number): void => {
    if (isDone[task]) return;
    for (const need of needs[task]) visit(need);
    run(task);
    isDone[task] = true;
  };
  for (let task = 0; task < needs.length; task++) visit(task);
}
