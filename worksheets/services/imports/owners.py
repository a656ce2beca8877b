"""Turns the owners that a file names into members, where there is no doubt who is meant."""

import re
import unicodedata
from collections import defaultdict
from functools import cache
from uuid import UUID

from fmea_site.accounts.models import Membership
from worksheets.tree import Tree

_NAME_AND_ADDRESS = re.compile(r"[^<>@]*<([^<>]+)>")


def match_owners(tree: Tree, project_id: UUID) -> None:
    """By email, or by a whole name that only one member has. Anyone else stays as text."""
    members = Membership.objects.filter(project=project_id, user__is_active=True)
    names = dict(members.values_list("user__email", "user__name"))
    by_name: dict[tuple[str, ...], list[str]] = defaultdict(list)
    for email, name in names.items():
        by_name[_words(name)].append(email)

    @cache
    def member_called(text: str) -> str | None:
        text = text.strip().lower()
        address = found[1] if (found := _NAME_AND_ADDRESS.fullmatch(text)) else text
        surname, comma, given = text.partition(",")
        namesakes = by_name.get(_words(text)) or by_name.get(
            _words(f"{given} {surname}" if comma else ""), []
        )
        return address if address in names else namesakes[0] if len(namesakes) == 1 and text else None

    for action in list(tree.records["action"].values()):
        member = (
            action.get("owner")
            if action.get("owner") in names
            else member_called(action.get("owner_text", ""))
        )
        if member:
            tree.put("action", action | {"owner": member, "owner_text": ""})
        elif action.get("owner"):
            tree.put("action", action | {"owner": None})


def _words(name: str) -> tuple[str, ...]:
    return tuple(unicodedata.normalize("NFKC", name).casefold().split())
