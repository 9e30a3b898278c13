// The words that a token keeps. Any other word is a name, which its author could have chosen otherwise.
import type { Language } from "../program/source-files.ts";

const words = (text: string): Set<string> => new Set(text.trim().split(/\s+/));

const SHARED = `break case catch class continue do else enum extends false finally for if implements instanceof interface
  new null return super switch this throw true try while Math`;

/** Reserved words, and the classes and functions of the library. */
export const KEPT: Record<Language, Set<string>> = {
  typescript: words(`${SHARED} constructor function let of in typeof undefined number boolean void Array Map Set Error
    Infinity Channel Mutex ReentrantMutex BinarySemaphore Condition Semaphore pause sleep randomInt threadId fence`),
  java: words(`${SHARED} assert boolean byte char double float int long short void synchronized volatile Integer Long
    Object Thread Threads ThreadLocal ThreadLocalRandom Lock ReentrantLock Condition Semaphore LockSupport ArrayList
    ArrayDeque LinkedList HashMap HashSet`),
};

export const ATOMIC_CLASS = /^Atomic(Bool|Int|Long|Ref|Markable|Stamped)/;

/** Kept where they are called on something other than `this`. */
export const LIBRARY_METHODS = words(`get set compareAndSet compareAndExchange getAndSet getAndAdd addAndGet
  getAndIncrement incrementAndGet getAndDecrement decrementAndGet getReference getStamp isMarked attemptMark lock unlock
  tryLock newCondition await wait signal signalAll notify notifyAll acquire release tryAcquire park unpark join start
  yield onSpinWait min max floor abs fill push pop shift`);

/** These can come and go with no change in what the code does. */
export const IGNORED: Record<Language, Set<string>> = {
  typescript: words("public private protected readonly static export default override ! #"),
  java: words("public private protected final static"),
};
