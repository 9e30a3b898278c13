title: Two-thread lock from reads and writes
problem: lock
