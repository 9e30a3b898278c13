title: Sequence lock
problem: triple
