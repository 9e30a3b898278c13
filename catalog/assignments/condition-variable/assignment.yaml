title: Condition variable from semaphores
problem: condition-variable
