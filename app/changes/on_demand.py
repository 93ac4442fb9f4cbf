"""Mappings whose values are made only when they are read, as a large comparison prints few of them."""

from collections.abc import Callable, Iterator, Mapping
from functools import cached_property
from typing import Any, TypeVar

Value = TypeVar("Value")


class OnDemand(Mapping[str, Value]):
    """Each value is made whenever it is asked for."""

    def __init__(self, keys: Mapping[str, Any], make: Callable[[str], Value]) -> None:
        self._keys, self._make = keys, make

    def __getitem__(self, key: str) -> Value:
        return self._make(key)

    def __iter__(self) -> Iterator[str]:
        return iter(self._keys)

    def __len__(self) -> int:
        return len(self._keys)


class Outline(Mapping[str, Any]):
    """Some values are at hand. The whole is made when any other is asked for."""

    def __init__(self, at_hand: dict[str, Any], make: Callable[[], dict[str, Any]]) -> None:
        self._at_hand, self._make = at_hand, make

    @cached_property
    def _whole(self) -> dict[str, Any]:
        return self._make()

    def __getitem__(self, key: str) -> Any:
        return self._at_hand[key] if key in self._at_hand else self._whole[key]

    def __iter__(self) -> Iterator[str]:
        return iter(self._whole)

    def __len__(self) -> int:
        return len(self._whole)
