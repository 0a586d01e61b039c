"""The calculators of the NIISK recommendations of 1979. Most share their names and inputs with the norms' own."""
