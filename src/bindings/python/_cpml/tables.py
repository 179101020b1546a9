# SPDX-License-Identifier: LGPL-2.1-or-later
"""The signatures and fields of a namespace, as make-table.py wrote them down at build time."""

import functools
import json
import os
from typing import Any, Dict, Iterator, Optional, Tuple

Entry = Dict[str, Any]


@functools.lru_cache(maxsize=None)
def load_table(namespace: str) -> Entry:
    with open(os.path.join(os.path.dirname(__file__), namespace + ".json"), "rb") as file:
        return json.load(file)


def list_functions(namespace: str) -> Iterator[Tuple[Optional[str], str, Entry]]:
    """Each function, with the name of the class that it is in, if any, and its own."""
    table = load_table(namespace)
    for owner, entry in ((None, table), *table["records"].items(), *table["enums"].items()):
        for name, function in entry["functions"].items():
            yield owner, name, function
