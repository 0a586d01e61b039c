"""Documents are made apart from the live pages: in a process of low priority, one at a time for each worker."""
