title: Readers-writer lock without starvation
problem: fair-rw-lock
