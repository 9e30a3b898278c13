title: Local-spin lock
problem: lock
