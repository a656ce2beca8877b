"""Keeps an editable install from copying templates and static files, which would go stale."""

from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class SkipAssetsWhenEditable(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version == "editable":
            self.build_config.force_include.clear()
