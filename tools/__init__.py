"""Scripts for whoever works on Vedette. They are not installed with it."""
