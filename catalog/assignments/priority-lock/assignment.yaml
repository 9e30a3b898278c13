title: Priority lock
problem: priority-lock
