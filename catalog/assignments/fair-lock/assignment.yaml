title: First-come, first-served lock
problem: lock
