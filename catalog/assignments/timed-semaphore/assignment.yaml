title: Semaphore with time-outs and interruption
problem: semaphore
