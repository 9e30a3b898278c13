title: Bounded buffer from semaphores
problem: bounded-buffer
