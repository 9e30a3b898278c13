title: Dining philosophers
problem: philosophers
