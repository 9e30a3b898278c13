title: Work-stealing deque
problem: work-stealing-deque
