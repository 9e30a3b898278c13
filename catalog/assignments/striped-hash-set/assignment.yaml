title: Striped hash set
problem: striped-set
