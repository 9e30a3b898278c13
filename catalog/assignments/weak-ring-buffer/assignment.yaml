title: Ring buffer on weak memory
problem: bounded-buffer
