title: Counting semaphore from a monitor
problem: semaphore
