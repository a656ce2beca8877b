"""Telling other tools of changes. docs/api.md states the events, the signature and the retries."""

from worksheets.services.webhooks.events import follow_change, follow_publication, listening

__all__ = ["follow_change", "follow_publication", "listening"]
