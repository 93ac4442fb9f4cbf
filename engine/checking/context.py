"""The pack that is being checked, with its logic for each kind of subject."""

from collections.abc import Callable

from ..language.pack import Entry, Pack
from .conventions import Conventions
from .model import Model


class CheckContext:
    """`is_own` is true for the rules that the pack's author wrote, and false for inherited or shared ones."""

    def __init__(self, pack: Pack, conventions: Conventions, is_own: Callable[[Entry], bool]) -> None:
        self.pack, self.conventions, self.is_own = pack, conventions, is_own
        self.models = {kind: Model(pack, conventions, kind) for kind in pack.domain.subjects}
        self.lenient_models = {kind: Model(pack, conventions, kind, lenient=True) for kind in pack.domain.subjects}
