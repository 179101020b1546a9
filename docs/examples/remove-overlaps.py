#!/usr/bin/env python3
# SPDX-License-Identifier: LGPL-2.1-or-later
"""Usage: remove-overlaps.py FONT OUTPUT

Redraws the glyphs of a static TrueType or CFF font whose contours overlap, and prints their names.
Those glyphs lose their hints and components; the rest stay as they are.
"""

import sys

import gi
from fontTools.pens.cu2quPen import Cu2QuPen
from fontTools.pens.t2CharStringPen import T2CharStringPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTFont

gi.require_version("Cpml", "1.0")
from gi.repository import Cpml

# In font units. The pens round points to whole ones, so anything finer is lost anyway.
TOLERANCE = 0.5
# In font units: where contours only abut, their union keeps its area and loses this much outline.
LEAST_CHANGE = 1


def outline(glyphs, name):
    pen = Cpml.PathPen(glyphs)
    glyphs[name].draw(pen)
    return pen.path


def store_truetype(font, name, path):
    pen = TTGlyphPen(None)
    # TrueType's outer contours run the other way round from CPML's and CFF's.
    path.draw(Cu2QuPen(pen, TOLERANCE, reverse_direction=True))
    glyph = font["glyf"][name] = pen.glyph()
    glyph.recalcBounds(font["glyf"])
    font["hmtx"][name] = font["hmtx"][name][0], glyph.xMin


def store_cff(font, name, path):
    strings = font["CFF "].cff.topDictIndex[0].CharStrings
    old, width = strings[name], font["hmtx"][name][0]
    is_default = width == old.private.defaultWidthX
    pen = T2CharStringPen(None if is_default else width - old.private.nominalWidthX, None)
    path.draw(pen)
    strings[name] = pen.getCharString(old.private, old.globalSubrs)


def main(source, target):
    font = TTFont(source)
    if "fvar" in font:
        sys.exit(f"{source} is a variable font: make a static instance of it first")
    store = store_truetype if "glyf" in font else store_cff
    glyphs = font.getGlyphSet()
    # All are read first, as one glyph may be a component of another.
    for name, path in [(name, outline(glyphs, name)) for name in font.getGlyphOrder()]:
        merged = path.remove_overlaps()
        if path.length - merged.length > LEAST_CHANGE:
            store(font, name, merged)
            print(name)
    font.save(target)


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
