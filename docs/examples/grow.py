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
cr.move_to(40, 125)
cr.line_to(160, 125)
cr.line_to(40, 35)
cr.close_path()
shape = cr.copy_path()

options = Cpml.Options()
options.set_line_join(cairo.LINE_JOIN_ROUND)
sticker = Cpml.path_grow(shape, 10, options)

for path, color in (sticker, (1, 0.8, 0.2)), (shape, (0.1, 0.3, 0.7)):
    cr.new_path()
    cr.append_path(path)
    cr.set_source_rgb(*color)
    cr.fill()
    print(f"{abs(Cpml.path_get_area(path)):.0f}")

surface.write_to_png(sys.argv[1])
