#!/usr/bin/env python
from rcweb.cli import main

if __name__ == "__main__":
    main()
