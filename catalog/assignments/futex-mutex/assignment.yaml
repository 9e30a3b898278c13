title: Mutex from a futex
problem: lock
