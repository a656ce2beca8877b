"""Serves static files ahead of Django. The editor has a hundred small ones, so each must cost little."""

from typing import Any

from servestatic.middleware import ServeStaticMiddleware


class StaticFiles:
    """ServeStatic's files and headers, read in one go: its own way starts a thread for each file."""

    def __init__(self, application: Any) -> None:
        self.application = application
        self.files = ServeStaticMiddleware(application).files

    async def __call__(self, scope: dict[str, Any], receive: Any, send: Any) -> None:
        file = self.files.get(scope["path"])
        if file is None:
            await self.application(scope, receive, send)
            return
        asked = {
            f"HTTP_{name.decode('latin-1').upper().replace('-', '_')}": value.decode("latin-1")
            for name, value in scope["headers"]
        }
        response: Any = file.get_response(scope["method"], asked)
        body = b""
        if response.file:
            body = response.file.read()
            response.file.close()
        headers = [(name.lower().encode(), value.encode()) for name, value in response.headers if value]
        await send({"type": "http.response.start", "status": int(response.status), "headers": headers})
        await send({"type": "http.response.body", "body": body})
