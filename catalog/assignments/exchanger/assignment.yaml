title: Exchanger
problem: exchanger
