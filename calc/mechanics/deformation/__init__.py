"""The deformation model: plane sections and piecewise-linear diagrams, integrated exactly. It knows no norm.

Compression is positive in strains, stresses and the axial force. Depths run down from the top face. A positive
moment compresses the top, and is taken about the centroid of the concrete. Units are N and mm.
"""

from .analysis import States, interaction_curve, moment_curvature, ultimate, under_curvature, under_load
from .diagram import Diagram
from .section import Layer, LayeredSection, Strip

__all__ = [
    "Diagram",
    "Layer",
    "LayeredSection",
    "States",
    "Strip",
    "interaction_curve",
    "moment_curvature",
    "ultimate",
    "under_curvature",
    "under_load",
]
