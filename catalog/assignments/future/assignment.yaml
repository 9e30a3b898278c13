title: Future
problem: future
