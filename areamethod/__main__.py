"""`python -m areamethod` runs the command line."""

from areamethod.cli.main import main

if __name__ == "__main__":
    main()
