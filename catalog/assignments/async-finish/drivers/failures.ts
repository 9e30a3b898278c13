// A finish() fails inside another, which catches that and goes on. Outside them both, async() must refuse.
import { assert } from "interleave";
import Tasks from "./solution";

export default function main(bodyThrows: boolean, tasksThatThrow: number, leavesChild: boolean): void {
  const tasks = new Tasks();
  const errors = Array.from({ length: tasksThatThrow + 1 }, (_, number) => new Error(`failure ${number}`));
  const hasEnded = { inner: false, child: false, outer: false };
  const failingBody = (): void => {
    for (const error of errors.slice(1))
      tasks.async(() => {
        if (leavesChild && error === errors[1])
          tasks.async(() => {
            hasEnded.child = true;
          });
        throw error;
      });
    tasks.async(() => {
      hasEnded.inner = true;
    });
    if (bodyThrows) throw errors[0];
  };
  const mustRefuse = (when: string): void => {
    const refusal = thrownBy(() => tasks.async(() => assert(false, `a task ran that was started ${when}`)));
    assert(refusal instanceof Error, `async() must throw an Error when it is called ${when}`);
  };

  mustRefuse("before any finish()");
  const leaked = thrownBy(() =>
    tasks.finish(() => {
      const thrown = thrownBy(() => tasks.finish(failingBody));
      assert(thrown !== undefined, "finish() returned, although its body or one of its tasks threw");
      assert(errors.includes(thrown as Error), `finish() threw ${thrown}, which neither its body nor its tasks threw`);
      assert(hasEnded.inner, "finish() threw before all its tasks had ended");
      assert(hasEnded.child || !leavesChild, "finish() did not wait for a task whose starter had thrown");
      tasks.async(() => {
        hasEnded.outer = true;
      });
    }),
  );
  assert(leaked === undefined, `the outer finish() threw ${leaked}, although its body caught what the inner one threw`);
  assert(hasEnded.outer, "after an inner finish() threw, the outer one did not wait for its next task");
  mustRefuse("after the last finish() has returned");
}

function thrownBy(action: () => void): unknown {
  try {
    action();
    return undefined;
  } catch (error) {
    return error;
  }
}
