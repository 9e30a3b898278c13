title: Santa Claus
problem: santa-claus
