title: Reusable barrier
problem: barrier
