"""What every norm shares: sections, bars, the stress block, the deformation solver."""
