"""Blind rating: a round is opened, voted on in private, revealed, agreed and closed."""
