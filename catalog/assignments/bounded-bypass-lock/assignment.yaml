title: Lock with bounded bypass
problem: lock
