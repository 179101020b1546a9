# SPDX-License-Identifier: LGPL-2.1-or-later
"""PyGObject loads this for `from gi.repository import Cpml`."""

from _cpml import classes, options, path, pens, values, views

_names = classes.guard_namespace("Cpml")
classes.extend("Cpml", options.Options, path.Path, values.Pair, values.Extents,
               values.Measure, views.Segment, views.Primitive)
_names.update(Command=path.Command, PathPen=pens.PathPen,
              primitive_copy=views.primitive_copy,
              primitive_from_segment=views.primitive_from_segment)

globals().update(_names)
__all__ = list(_names)
