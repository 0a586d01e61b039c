"""Normal sections of beams and slabs without prestress."""
