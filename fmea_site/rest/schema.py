"""What the OpenAPI schema says of every operation, so that a view describes only its own bodies."""

from typing import Any

from drf_spectacular.extensions import OpenApiAuthenticationExtension
from drf_spectacular.openapi import AutoSchema
from drf_spectacular.types import OpenApiTypes

# Status: its component's name, the methods that can get it, and what it means.
_WRITES = ("POST", "PUT", "PATCH", "DELETE")
_ALL = ("GET", *_WRITES)
PROBLEMS = {
    400: ("Invalid", _ALL, "A value is wrong. `errors` names each field."),
    401: ("Unauthorised", _ALL, "No credentials, or a token that is unknown, expired or revoked."),
    403: ("Forbidden", _ALL, "Your role is too low, or the token does not allow this."),
    404: ("NotFound", _ALL, "There is no such object, or you are not a member of its project."),
    409: ("Conflict", _ALL, "It clashes with someone else's change, a signature or the object's status."),
    412: ("Stale", _WRITES, "The object has changed since you read it. Nothing was changed."),
    413: ("TooLarge", _WRITES, "The body is past the limit."),
    415: ("WrongMediaType", _WRITES, "The route does not take this Content-Type."),
    422: ("KeyReused", ("POST",), "The Idempotency-Key was used for another request."),
    429: ("TooOften", _ALL, "Wait for the seconds in Retry-After, then try again."),
}
HEADERS = {
    "If-None-Match": "An earlier answer's ETag. If the answer is still the same, it is 304 with no body.",
    "If-Match": "The ETag that you read. If the object has changed since, the answer is 412.",
    "Idempotency-Key": "Up to 255 characters of your choice. A retry with the same key replays the answer.",
}
_HEADER_OF = {"GET": "If-None-Match", "POST": "Idempotency-Key"}
_TEXT = {"type": "string"}
_FIELD_ERROR = {
    "type": "object",
    "properties": {"field": _TEXT | {"description": "The path to the bad value."}, "message": _TEXT},
    "required": ["field", "message"],
}
_PROBLEM = {
    "type": "object",
    "description": "An RFC 9457 problem document. Some codes add members, such as `conflicts`.",
    "properties": {
        "type": _TEXT,
        "title": _TEXT,
        "status": {"type": "integer"},
        "code": _TEXT | {"description": "For programs: invalid, not_found, conflict, locked and so on."},
        "detail": _TEXT | {"description": "For people."},
        "errors": {"type": "array", "items": {"$ref": "#/components/schemas/FieldError"}},
    },
    "required": ["type", "title", "status", "code", "detail", "errors"],
}


def file_answer(*content_types: str) -> dict[tuple[int, str], OpenApiTypes]:
    """Plain bytes come first, because client generators refuse an answer that has only types new to them."""
    named = ["application/octet-stream", *(content_type.partition(";")[0] for content_type in content_types)]
    return {(200, name): OpenApiTypes.BINARY for name in named}


class ConventionalSchema(AutoSchema):
    def get_operation(self, *arguments: Any, **options: Any) -> dict[str, Any] | None:
        operation = super().get_operation(*arguments, **options)
        if operation:
            self._add_request_header(operation.setdefault("parameters", []))
            self._add_responses(operation["responses"])
        return operation

    def get_request_serializer(self) -> Any:
        by_action = getattr(self.view, "request_serializers", {})
        return by_action.get(getattr(self.view, "action", None)) or super().get_request_serializer()

    def get_filter_backends(self) -> list[Any]:
        filters = getattr(self.view, "filterset_class", None) or getattr(self.view, "filterset_fields", None)
        return super().get_filter_backends() if filters else []

    def _add_request_header(self, parameters: list[dict[str, Any]]) -> None:
        name = _HEADER_OF.get(self.method, "If-Match")
        if all(parameter["name"] != name for parameter in parameters):
            parameters.append({"$ref": f"#/components/parameters/{name}"})

    def _add_responses(self, responses: dict[str, Any]) -> None:
        for status in responses.keys() & {"200", "201"}:
            if self.method != "POST" or status == "201":
                responses[status].setdefault("headers", {}).setdefault("ETag", {"schema": dict(_TEXT)})
        if self.method == "GET":
            responses.setdefault("304", {"$ref": "#/components/responses/NotModified"})
        for code, (name, methods, _) in PROBLEMS.items():
            if self.method in methods:
                responses.setdefault(str(code), {"$ref": f"#/components/responses/{name}"})


class TokenScheme(OpenApiAuthenticationExtension):
    target_class = "fmea_site.accounts.authentication.TokenAuthentication"
    name = "token"

    def get_security_definition(self, auto_schema: AutoSchema) -> dict[str, Any]:
        return {"type": "http", "scheme": "bearer"}


def add_shared_components(result: dict[str, Any], **_generator: Any) -> dict[str, Any]:
    content = {"application/problem+json": {"schema": {"$ref": "#/components/schemas/Problem"}}}
    responses: dict[str, Any] = {
        name: {"description": meaning, "content": content} for name, _, meaning in PROBLEMS.values()
    }
    responses["TooOften"]["headers"] = {"Retry-After": {"schema": {"type": "integer"}}}
    components = result["components"]
    components["schemas"] |= {"FieldError": _FIELD_ERROR, "Problem": _PROBLEM}
    components["responses"] = {"NotModified": {"description": "The answer is still the same."}} | responses
    components["parameters"] = {
        name: {"name": name, "in": "header", "description": meaning, "schema": _TEXT}
        for name, meaning in HEADERS.items()
    }
    return result
