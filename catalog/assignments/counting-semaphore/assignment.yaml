title: Counting semaphore from binary semaphores
problem: semaphore
