title: Fork-join sum
