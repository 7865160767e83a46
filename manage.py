#!/usr/bin/env python3
"""Vedette's commands, run from a checkout."""

from editor.cli import main

if __name__ == "__main__":
    main()
