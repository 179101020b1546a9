#!/usr/bin/env python3
# SPDX-License-Identifier: LGPL-2.1-or-later
"""Usage: grow.py OUTPUT.png

Draws a triangle on a sticker that reaches 10 units beyond it, and prints the area of each.
"""

import sys

import cairo
import gi

gi.require_version("Cpml", "1.0")
from gi.repository import Cpml

surface = cairo.ImageSurface(cairo.FORMAT_ARGB32, 200, 160)
cr = cairo.Context(surface)
shape = Cpml.Path.polygon([(40, 125), (160, 125), (40, 35)])
sticker = shape.grow(10, join="round")

for path, color in (sticker, (1, 0.8, 0.2)), (shape, (0.1, 0.3, 0.7)):
    path.to_cairo(cr)
    cr.set_source_rgb(*color)
    cr.fill()
    print(f"{path.area:.0f}")

surface.write_to_png(sys.argv[1])
