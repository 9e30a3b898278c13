title: The one-lane bridge
problem: one-lane-bridge
