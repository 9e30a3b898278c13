title: Ring buffer without locks
problem: bounded-buffer
