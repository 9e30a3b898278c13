title: Spin lock
problem: lock
