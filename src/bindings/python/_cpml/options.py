# SPDX-License-Identifier: LGPL-2.1-or-later
"""Options as properties and keywords."""

from __future__ import annotations

from typing import Any, Callable, List, Optional, Sequence, Tuple

from .arguments import convert_at, core, refuse, to_callable, to_instance
from .classes import Introspected, set_known_attribute
from .defaults import SETTINGS

SHORT_NAMES = {"width": "line_width", "join": "line_join", "cap": "line_cap"}

plain_copy = core.Options.copy
plain_set_progress = core.Options.set_progress


def setting(name: str) -> Any:
    return property(lambda self: getattr(self, "get_" + name)(),
                    lambda self, value: getattr(self, "set_" + name)(value))


def list_settings(options: Any) -> dict:
    """With enums by name, as those of cairo's typelib can be neither read back nor pickled."""
    values = {name: getattr(options, name) for name in SETTINGS}
    return {name: getattr(value, "value_nick", value) for name, value in values.items()}


class Options(Introspected):
    tolerance: float = setting("tolerance")
    fill_rule: int | str = setting("fill_rule")
    line_width: float = setting("line_width")
    line_join: int | str = setting("line_join")
    line_cap: int | str = setting("line_cap")
    miter_limit: float = setting("miter_limit")
    profile_unit: int | str = setting("profile_unit")
    width: float = setting("line_width")
    join: int | str = setting("line_join")
    cap: int | str = setting("line_cap")

    __setattr__ = set_known_attribute

    def __new__(cls, **settings: Any) -> Options:
        return core.Options.new().update(**settings)

    def update(self, **settings: Any) -> Options:
        """Sets the options that are named, and returns self."""
        for name, value in settings.items():
            if SHORT_NAMES.get(name, name) not in (*SETTINGS, "progress"):
                raise TypeError(f"unexpected keyword '{name}'; the options are "
                                f"{', '.join((*SETTINGS, *SHORT_NAMES))} and progress")
            setattr(self, name, value)
        return self

    @property
    def keep_arcs(self) -> bool:
        return self.get_keep_arcs()

    @keep_arcs.setter
    def keep_arcs(self, value: bool) -> None:
        if isinstance(value, str):  # "no" would be true
            raise refuse("True or False for keep_arcs", value)
        self.set_keep_arcs(value)

    @property
    def dash(self) -> Sequence[float]:
        lengths: List[float] = self.get_dash()[0]
        return tuple(lengths or ())

    @dash.setter
    def dash(self, lengths: Sequence[float]) -> None:
        self.set_dash(lengths, self.dash_offset)

    @property
    def dash_offset(self) -> float:
        return self.get_dash()[1]

    @dash_offset.setter
    def dash_offset(self, offset: float) -> None:
        self.set_dash(self.dash, offset)

    @property
    def progress(self) -> Optional[Callable[[float], Any]]:
        return vars(self).get("_progress")

    @progress.setter
    def progress(self, func: Optional[Callable[[float], Any]]) -> None:
        if func is not None:
            convert_at("progress", to_callable, func)
        plain_set_progress(self, func)
        object.__setattr__(self, "_progress", func)

    def set_progress(self, func: Optional[Callable[..., Any]] = None, *data: Any,
                     **named: Any) -> None:
        """Has func(fraction, *data) called during long operations. A false answer cancels."""
        if set(named) - {"user_data"}:
            raise TypeError("Options.set_progress() takes only func and user_data")
        to_instance(core.Options, self)
        if func is None:
            self.progress = None
        else:
            report = convert_at("Options.set_progress() argument 'func'", to_callable, func)
            self.progress = lambda fraction: bool(report(fraction, *data, *named.values()))

    def copy(self) -> Options:
        copy = plain_copy(to_instance(core.Options, self))
        vars(copy).update(vars(self))
        return copy

    def __copy__(self) -> Options:
        return self.copy()

    def __reduce__(self) -> Tuple[Any, ...]:
        return core.Options, (), list_settings(self)

    def __setstate__(self, settings: dict) -> None:
        self.update(**settings)

    def __repr__(self) -> str:
        usual = list_settings(core.Options())
        changed = [f"{name}={value!r}" for name, value in list_settings(self).items()
                   if value != usual[name]]
        return f"Cpml.Options({', '.join(changed)})"
