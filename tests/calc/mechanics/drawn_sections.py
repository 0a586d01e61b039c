"""Sections as plain data, with what two peer libraries made of them. benchmarks/solver.py writes the file."""

import math
from pathlib import Path

import numpy as np

from calc.mechanics.deformation import Diagram, Layer, LayeredSection, Strip, ultimate, under_curvature

FIXTURE = Path(__file__).with_name("peer_sections.json")
CRUSH, STRETCH = 0.0035, 0.025


def build(spec, stretch=STRETCH):
    layers = [
        Layer(each["depth"], each["area"], Diagram.of(each["steel"], each["steel"], stretch), each["prestrain"])
        for each in spec["layers"]
    ]
    concrete = Diagram.of(spec["concrete"], crush_limit=CRUSH)
    return LayeredSection([Strip(*strip) for strip in spec["strips"]], concrete, layers)


def differences(spec):
    """Relative to each peer. concreteproperties fails a section by its concrete alone, so there steel has no limit."""
    section, N, marin = build(spec), spec["N"], spec["structuralcodes"]
    pairs = {
        "structuralcodes (Marin), ultimate moment": (ultimate(section, N).M, marin["M_ult"]),
        "structuralcodes (Marin), moment–curvature": (
            under_curvature(section, marin["curvatures"], N).M,
            marin["moments"],
        ),
        "concreteproperties, ultimate moment": (
            ultimate(build(spec, math.inf), N).M,
            spec["concreteproperties"]["M_crush"],
        ),
    }
    return {name: np.abs(ours / theirs - 1).max() for name, (ours, theirs) in pairs.items()}
