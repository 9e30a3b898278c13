title: Priority inheritance
problem: priority-inheritance
