title: Reentrant lock
problem: reentrant-lock
