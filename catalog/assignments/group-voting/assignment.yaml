title: Voting in groups
problem: group-voting
