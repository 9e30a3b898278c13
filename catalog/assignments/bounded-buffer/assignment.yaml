title: Bounded buffer from a monitor
problem: bounded-buffer
