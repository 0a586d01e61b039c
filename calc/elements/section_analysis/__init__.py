"""`section-analysis`: a normal section by the deformation model."""
