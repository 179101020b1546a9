# SPDX-License-Identifier: LGPL-2.1-or-later
"""What gi.overrides.Cpml and gi.overrides.CpmlDrawing are made of. Not for direct import."""
