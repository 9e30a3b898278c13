title: Buffered channel with select
