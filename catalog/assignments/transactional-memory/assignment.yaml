title: Transactional memory
