# SPDX-License-Identifier: LGPL-2.1-or-later
"""PyGObject loads this for `from gi.repository import CpmlDrawing`."""

from _cpml import classes, drawing

_names = classes.guard_namespace("CpmlDrawing")
classes.extend("CpmlDrawing", drawing.Drawing)

globals().update(_names)
__all__ = list(_names)
