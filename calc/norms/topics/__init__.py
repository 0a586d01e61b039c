"""What a calculator may ask of a norm, one module for each topic."""
