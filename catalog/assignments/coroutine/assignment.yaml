title: Coroutine
