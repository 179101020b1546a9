# SPDX-License-Identifier: LGPL-2.1-or-later
"""Loading, changing and saving a drawing."""

from __future__ import annotations

import gzip
import os
import shutil
import tempfile
from typing import TYPE_CHECKING, Any, Callable, List, Optional

from gi.module import get_introspection_module
from gi.repository import Cpml

from .arguments import convert_at, to_path
from .classes import Introspected

if TYPE_CHECKING:
    from .path import Path

library = get_introspection_module("CpmlDrawing")


def encode(drawing: Any, extension: str, decimals: int, options: dict) -> bytes:
    settings = Cpml.Options(**options)
    if extension == ".dxf":
        return drawing.to_dxf(settings).get_data()
    if extension == ".pdf":
        return drawing.to_pdf().get_data()
    if extension not in (".svg", ".svgz"):
        raise ValueError(f"cannot save as '{extension}': use .svg, .svgz, .dxf or .pdf")
    svg = drawing.to_svg_in_place(decimals).encode()
    return gzip.compress(svg) if extension == ".svgz" else svg


def write_whole(filename: str, data: bytes) -> None:
    """A write that fails leaves the old file, which may be the drawing's source."""
    target = os.path.realpath(filename)
    with tempfile.TemporaryDirectory(dir=os.path.dirname(target)) as directory:
        draft = os.path.join(directory, "draft")
        with open(draft, "wb") as file:
            file.write(data)
        if os.path.exists(target):
            shutil.copymode(target, draft)
        os.replace(draft, target)


class Drawing(Introspected):
    @staticmethod
    def load(filename: str | os.PathLike, **options: Any) -> Drawing:
        return library.Drawing.from_file(filename, **options)

    def save(self, filename: str | os.PathLike, decimals: int = -1, **options: Any) -> None:
        """In the format of the extension. An SVG keeps all of its source that has not changed."""
        name = os.fsdecode(filename)
        write_whole(name, encode(self, os.path.splitext(name)[1].lower(), decimals, options))

    @property
    def paths(self) -> List[Path]:
        """A copy of each element's path, from the bottom up, with its arcs."""
        count = self.get_n_elements()
        return [Cpml.Path(self.dup_path(i, keep_arcs=True)) for i in range(count)]

    @property
    def warnings(self) -> List[str]:
        return self.dup_warnings()

    def map(self, func: Callable[[Path], Path], layer: Optional[str] = None) -> None:
        """Gives each element, or each of a layer, the path that func makes of its own. An empty
        path removes the element. If func raises, nothing has changed."""
        if layer is not None and layer not in self.dup_layers():
            raise ValueError(f"there is no layer {layer!r}; there are {self.dup_layers()}")
        changes = []
        for i, path in enumerate(self.paths):
            if layer is None or self.get_layer(i) == layer:
                result = convert_at("the result of Drawing.map()'s function", to_path, func(path))
                if result != path:
                    changes.append((i, result))
        # From the top, as a removal renumbers those above it.
        for i, result in reversed(changes):
            self.set_path(i, result)

    def _repr_svg_(self) -> str:
        return self.to_svg()
