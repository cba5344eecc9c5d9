"""`python -m duiyi.cli`."""

from duiyi.cli.main import main

if __name__ == "__main__":
    main()
