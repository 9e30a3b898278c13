title: Two-thread lock with fences
problem: lock
