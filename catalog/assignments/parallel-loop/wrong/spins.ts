// fails: Waiting threads sleep
// why: The caller keeps trying the semaphore.
import { Mutex, pause, Semaphore, spawn } from "interleave";

type Body = (index: number) => void;

export function forStatic(count: number, threads: number, chunk: number, body: Body): void {
  const chunks = Math.ceil(count / chunk);
  inParallel(Math.min(threads, chunks), (seat) => {
    for (let number = seat; number < chunks; number += threads) runChunk(number, chunk, count, body);
  });
}

export function forDynamic(count: number, threads: number, chunk: number, body: Body): void {
  const mutex = new Mutex();
  let left = Math.ceil(count / chunk);
  const take = (): number => {
    mutex.lock();
    const number = --left;
    mutex.unlock();
    return number;
  };
  inParallel(Math.min(threads, left), () => {
    for (let number = take(); number >= 0; number = take()) runChunk(number, chunk, count, body);
  });
}

function runChunk(number: number, chunk: number, count: number, body: Body): void {
  for (let index = number * chunk; index < Math.min((number + 1) * chunk, count); index++) body(index);
}

function inParallel(threads: number, work: (seat: number) => void): void {
  const ended = new Semaphore(0);
  for (let seat = 1; seat < threads; seat++)
    spawn(() => {
      work(seat);
      ended.release();
    });
  work(0);
  for (let seat = 1; seat < threads; seat++) while (!ended.tryAcquire()) pause();
}
