"""Lets a request through only with the workbench's token, its own Host and Origin, and a body of bounded size."""

import secrets
from collections.abc import Awaitable, Callable, MutableMapping
from typing import Any

HOST = "127.0.0.1"
MOST_UPLOAD_BYTES = 64 * 2**20
_FORM_ALLOWANCE = 2**16

Message = MutableMapping[str, Any]
Receive = Callable[[], Awaitable[Message]]
Send = Callable[[Message], Awaitable[None]]
App = Callable[[Message, Receive, Send], Awaitable[None]]


class Guard:
    """The token starts every path. A cookie would also be sent to any other program that listens on this machine."""

    def __init__(self, app: App, port: int, token: str) -> None:
        self.app, self.token = app, token
        self.hosts = {f"{name}:{port}".removesuffix(":80") for name in (HOST, "localhost")}
        self.ticket: str | None = secrets.token_urlsafe(24)
        """Redirects to the token, once. The browser is started with this, as other users can read its command line."""
        sockets = " ".join(f"ws://{host}" for host in sorted(self.hosts))
        # The policy allows eval because Vue compiles its templates in the page.
        policy = (
            "default-src 'self' data: blob:; script-src 'self' 'unsafe-inline' 'unsafe-eval'; "
            f"style-src 'self' 'unsafe-inline'; connect-src 'self' {sockets}; frame-ancestors 'self'; "
            "object-src 'none'; base-uri 'none'; form-action 'none'"
        )
        self.headers = [
            (b"content-security-policy", policy.encode()),
            (b"referrer-policy", b"same-origin"),
            (b"x-content-type-options", b"nosniff"),
        ]

    async def __call__(self, scope: Message, receive: Receive, send: Send) -> None:
        async def send_guarded(message: Message) -> None:
            if message["type"] == "http.response.start":
                message["headers"] = [*message.get("headers", ()), *self.headers]
            await send(message)

        if scope["type"] == "lifespan":
            await self.app(scope, receive, send)
        elif (answer := self._intercept(scope)) is None:
            await self.app(scope, receive, send_guarded)
        elif scope["type"] == "websocket":
            await send({"type": "websocket.close", "code": 1008})
        else:
            status, text = answer
            headers = [(b"content-type", b"text/plain"), *[(b"location", text.encode())] * (status == 303)]
            await send_guarded({"type": "http.response.start", "status": status, "headers": headers})
            await send({"type": "http.response.body", "body": text.encode()})

    def _intercept(self, scope: Message) -> tuple[int, str] | None:
        """The status and text of a refusal or a redirect, or None if the request may pass."""
        headers = {name.decode("latin-1"): value.decode("latin-1") for name, value in scope["headers"]}
        host, origin = headers.get("host"), headers.get("origin")
        only_reads = scope["type"] == "http" and scope["method"] in ("GET", "HEAD")
        if host not in self.hosts:
            return 403, "The workbench answers only to its own address."
        if origin != f"http://{host}" and not (origin is None and only_reads):
            return 403, "The workbench answers only to its own page."
        first = scope["path"].removeprefix("/").partition("/")[0].encode(errors="replace")
        if self.ticket and only_reads and secrets.compare_digest(first, self.ticket.encode()):
            self.ticket = None
            return 303, f"/{self.token}/"
        if not secrets.compare_digest(first, self.token.encode()):
            return 403, "Open the whole address that 'zonetrace serve' printed. It is new each time."
        if "transfer-encoding" in headers:
            return 411, "An upload must state its length."
        if int(headers.get("content-length", "0")) > MOST_UPLOAD_BYTES + _FORM_ALLOWANCE:
            return 413, f"An upload may have at most {MOST_UPLOAD_BYTES >> 20} MB."
        return None
