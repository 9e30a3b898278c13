title: Atomic snapshot
problem: snapshot
