"""Turn a filled sheet into a page, a PDF, a Word file or JSON. They know no concrete."""
