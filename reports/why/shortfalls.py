"""Why a place, device or opening is non-hazardous: the zones that fall short of it, and the doors that stop them."""

from typing import NamedTuple

import numpy as np

from zonetrace.engine.explaining.folding import Subject
from zonetrace.engine.language.schema import Key
from zonetrace.engine.running.evaluation import Cell, Status
from zonetrace.kb.geometry.at_devices import location_of_device
from zonetrace.kb.geometry.facts import Rows
from zonetrace.kb.geometry.nearest import nearest
from zonetrace.kb.geometry.routing.spaces import OPEN_AIR
from zonetrace.kb.geometry.site_index import SiteIndex

from ..result import HAZARDOUS, NON_HAZARDOUS, follows_passages
from .accounts import MOST_FOLLOWED, Accounts

_MOST_TOLD = 3


class Shortfall(NamedTuple):
    words: str
    release: Subject
    gap: float = np.inf
    """By how many metres its zone misses."""


class Shortfalls:
    def __init__(self, accounts: Accounts) -> None:
        self.accounts, self.facts = accounts, accounts.result.site_facts
        self.site = SiteIndex(self.facts)
        self._found: dict[Subject, list[Shortfall]] = {}

    def followed(self, kind: str, row: int) -> list[Subject]:
        """The subject, and each from which it takes its zone; or else each that comes nearest to giving it one."""
        path = self.accounts.followed(kind, row)
        while len(path) <= MOST_FOLLOWED and (found := self.of(*path[-1])) and found[0].release not in path:
            path.append(found[0].release)
        return path

    def because(self, cell: Cell) -> str:
        """Empty, but for the step which says that no zone reaches a subject."""
        kind, row = cell.key.kind, cell.row
        is_opening = kind in ("opening", "passage")
        if cell.key.name != ("upstream_zone" if is_opening else "zone") or not self._is_clear(kind, row):
            return ""
        if is_opening and self._has_zone_behind(kind, row):
            return ""
        found = [it.words for it in self.of(kind, row)]
        if not found and kind == "location" and self._is_room(row):
            above = "; no zone of heavy gas covers it" * bool(self.facts.values(kind, "open_pit")[row] == 1)
            return f"no source is listed in it, and no opening that lets gas in{above}"
        more = [f"and {len(found) - _MOST_TOLD} more"] * (len(found) > _MOST_TOLD)
        is_one_side = is_opening and (kind == "passage" or self.accounts.passages(kind, row) or self._has_stopped(row))
        side = f" from {self.accounts.result.texts(kind, 'from')[row]}" if is_one_side else ""
        return "; ".join([f"no zone reaches it{side}", *found[:_MOST_TOLD], *more])

    def of(self, kind: str, row: int) -> list[Shortfall]:
        """The one that a checker should look at first comes first."""
        if (kind, row) not in self._found:
            find = self._at_opening if kind in ("opening", "passage") else self._at_place
            self._found[kind, row] = find(kind, row) if self._is_clear(kind, row) else []
        return self._found[kind, row]

    def _is_clear(self, kind: str, row: int) -> bool:
        accounts = self.accounts
        if kind in ("source", "item") or Key(kind, "zone") not in accounts.pack.facts:
            return False
        is_ruled = accounts.folder.status(Cell(Key(kind, "zone"), row)) < Status.LOOKED_UP
        return follows_passages(accounts.pack) and is_ruled and accounts.verdict(kind, row) == NON_HAZARDOUS

    def _references(self, kind: str, reference: str) -> Rows:
        return self.facts.references(kind, reference)

    def _has_zone_behind(self, kind: str, row: int) -> bool:
        key = Key(kind, "upstream_zone")
        return key in self.accounts.pack.facts and self.accounts.evaluation.shown(key, row) in HAZARDOUS

    def _has_stopped(self, opening: int) -> bool:
        return any(self._has_zone_behind("passage", it) for it in self._open_passages("back_of", opening))

    def _at_opening(self, kind: str, row: int) -> list[Shortfall]:
        """From either side, unless gas does come back through it."""
        if self._has_zone_behind(kind, row):
            return []
        backs = self._open_passages("back_of", row) if kind == "opening" else []
        if any(self.accounts.verdict("passage", it) != NON_HAZARDOUS for it in backs):
            backs = []
        if backs and self._has_zone_behind("passage", backs[0]):
            return [self._stopped("passage", backs[0])]
        ways = [(kind, row), *(("passage", it) for it in backs[:1])]
        near = sorted((it for way in ways for it in self._nearest(*way)), key=lambda it: it.gap)
        behind = (self._within(int(self._references(way, "from")[at])) for way, at in ways)
        return near[:1] or next(filter(None, behind), [])

    def _at_place(self, kind: str, row: int) -> list[Shortfall]:
        place = row if kind == "location" else location_of_device(self.site, row)
        doors = [it for it in self._inlets(place) if not self._has_zone_behind(*it)] if self._is_room(place) else []
        unreached = sorted(map(self._unreached, doors), key=lambda it: it.gap)
        return [*self._nearest(kind, row), *self._within(place), *unreached]

    def _unreached(self, door: Subject) -> Shortfall:
        gap = min((it.gap for it in self._nearest(*door)), default=np.inf)
        return Shortfall(f"none reaches {self.accounts.subject(*door)}", door, gap)

    def _is_room(self, place: int) -> bool:
        return bool(place >= 0 and self._references("location", "air_space")[place] != OPEN_AIR)

    def _nearest(self, kind: str, row: int) -> list[Shortfall]:
        if not (near := nearest(self.site, kind, row)):
            return []
        words = near.words(self.accounts.subject(near.kind, near.row))
        return [Shortfall(words, self._as_listed(near.kind, near.row), near.distance - near.radius)]

    def _within(self, place: int) -> list[Shortfall]:
        """The doors of a location that stop a zone, and its sources that make none."""
        accounts = self.accounts
        doors = [it for it in self._inlets(place) if self._has_zone_behind(*it)]
        found = [self._stopped(*it) for it in doors if accounts.verdict(*it) == NON_HAZARDOUS]
        sources = np.flatnonzero(self._references("source", "location") == place)
        for row in sources[np.argsort(-self.facts.values("source", "release_rate")[sources], kind="stable")].tolist():
            if self.facts.values("source", "contained")[row] == 1:
                words = "has its zone inside closed plant"
            elif accounts.verdict("source", row) == NON_HAZARDOUS:
                is_negligible = self.facts.values("source", "negligible_zone")[row] > 0
                words = "has a zone of negligible extent" if is_negligible else "makes no zone"
            else:
                continue
            found.append(Shortfall(f"{accounts.subject('source', row)} {words}", ("source", row)))
        return found

    def _open_passages(self, reference: str, row: int) -> list[int]:
        """Those that refer to a subject and that gas could take, from the most severe zone down."""
        is_open = self.facts.values("passage", "carries_nothing") != 1
        rows = np.flatnonzero((self._references("passage", reference) == row) & is_open)
        return list(rows[np.argsort(-self.facts.values("passage", "upstream_zone")[rows], kind="stable")].tolist())

    def _inlets(self, place: int) -> list[Subject]:
        """One for each opening: the way in, with the most severe zone that reaches it."""
        firsts: dict[int, Subject] = {}
        for row in self._open_passages("to", place):
            firsts.setdefault(self.accounts.referred("passage", row, "whole_opening"), self._as_listed("passage", row))
        return list(firsts.values())

    def _as_listed(self, kind: str, row: int) -> Subject:
        opening = self.accounts.referred(kind, row, "forward_of")
        return ("opening", opening) if opening >= 0 else (kind, row)

    def _stopped(self, kind: str, row: int) -> Shortfall:
        accounts = self.accounts
        behind, grade, type, often = (
            Cell(Key(kind, it), row) for it in ("upstream_zone", "grade", "type", "frequently_opened")
        )
        name, zone = accounts.subject(kind, row), accounts.value(behind)
        if accounts.evaluation.shown(*grade) != "none":
            return Shortfall(f"what passes {name} from {zone} makes no zone", (kind, row))
        is_assumed = often in accounts.result.steps[grade].parents and accounts.status(often) == Status.ASSUMED
        proviso = f", assumed {accounts.words(often)}" if is_assumed else ""
        return Shortfall(f"{zone} is stopped by {name}, of {accounts.words(type)}{proviso}", (kind, row))
