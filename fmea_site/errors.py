"""Refusals that services raise. The API shows them as problem documents, pages as error pages."""

from typing import Any


class Refusal(Exception):
    status = 400
    code = "invalid"

    def __init__(self, message: str, *, field: str = "", **details: Any) -> None:
        super().__init__(message)
        self.message = message
        self.field = field
        self.details = details

    def __str__(self) -> str:
        return f"{self.field}: {self.message}" if self.field else self.message

    @property
    def errors(self) -> list[dict[str, str]]:
        return [{"field": self.field, "message": self.message}] if self.field else []

    def within(self, path: str) -> "Refusal":
        """Place the field inside a larger document: `severity` within `operations[2].fields`."""
        self.field = f"{path}.{self.field}" if self.field else path
        return self


class Invalid(Refusal):
    pass


class ManyInvalid(Invalid):
    """Several bad values at once, so that a caller can mend them all in one go."""

    def __init__(self, refusals: list[Refusal]) -> None:
        super().__init__(refusals[0].message, field=refusals[0].field)
        self.refusals = refusals

    def __str__(self) -> str:
        return " ".join(str(refusal) for refusal in self.refusals[:5])

    @property
    def errors(self) -> list[dict[str, str]]:
        return [error for refusal in self.refusals for error in refusal.errors]

    def within(self, path: str) -> Refusal:
        for refusal in self.refusals:
            refusal.within(path)
        return super().within(path)


class Forbidden(Refusal):
    status = 403
    code = "forbidden"


class NotFound(Refusal):
    status = 404
    code = "not_found"


class Conflict(Refusal):
    status = 409
    code = "conflict"


class Locked(Conflict):
    code = "locked"


class Stale(Refusal):
    status = 412
    code = "stale"


class TooLarge(Refusal):
    status = 413
    code = "too_large"


class TooOften(Refusal):
    """Takes `retry_after`, in seconds."""

    status = 429
    code = "too_often"


class Unavailable(Refusal):
    """Takes `retry_after`, in seconds."""

    status = 503
    code = "unavailable"
