# SPDX-License-Identifier: LGPL-2.1-or-later
"""PyGObject loads this for `from gi.repository import Cpml`."""

from _cpml import classes, options, path, pens, values

_names = classes.guard_namespace("Cpml")
classes.extend("Cpml", options.Options, path.Path, values.Pair, values.Extents)
_names.update(Command=path.Command, PathPen=pens.PathPen)

globals().update(_names)
__all__ = list(_names)
