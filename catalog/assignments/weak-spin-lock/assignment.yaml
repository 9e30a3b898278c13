title: Spin lock on weak memory
problem: lock
