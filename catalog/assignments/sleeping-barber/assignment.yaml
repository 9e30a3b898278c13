title: The sleeping barber
problem: sleeping-barber
