"""Serves the workbench on this machine alone."""

import os
import secrets
import socket
import sys
import threading
import webbrowser
from collections.abc import Callable

import uvicorn
from fastapi import FastAPI
from nicegui import app, ui

from zonetrace.kb.problems import refusal

from .guard import HOST, Guard
from .page.routes import add_routes
from .workspace import Workspace

_POLL_SECONDS = 0.5
# An edit yields to the background thread at each numpy call, and must get its turn back quickly.
_SWITCH_SECONDS = 0.0002
# A long calculation must not look like a lost connection.
_RECONNECT_SECONDS = 60
_ICON = (
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><circle cx="16" cy="16" r="15" fill="#1565c0"/>'
    '<circle cx="16" cy="16" r="9" fill="#f0a04b"/><circle cx="16" cy="16" r="4" fill="#b71c1c"/></svg>'
)


def listen(port: int) -> socket.socket:
    try:
        return socket.create_server((HOST, port))
    except OSError as error:
        what = f"port {port} cannot be used: {os.strerror(error.errno or 0)}"
        raise refusal("", what, "Choose another, or leave out --port.") from None


def serve(workspace: Workspace, port: int, opens_browser: bool, tell_address: Callable[[str], None]) -> None:
    """Runs until interrupted. With port 0, the system chooses a free port."""
    listener, token = listen(port), secrets.token_urlsafe(24)
    port = listener.getsockname()[1]
    site = FastAPI(openapi_url=None)
    guard = Guard(site, port, token)

    def started() -> None:
        tell_address(f"http://{HOST}:{port}/{token}/")
        if opens_browser:
            threading.Thread(target=webbrowser.open, args=[f"http://{HOST}:{port}/{guard.ticket}"], daemon=True).start()

    sys.setswitchinterval(_SWITCH_SECONDS)
    add_routes(workspace)
    app.timer(_POLL_SECONDS, workspace.watch_disk)
    app.on_startup(started)
    ui.run_with(
        site,
        mount_path=f"/{token}",
        title="zonetrace",
        favicon=_ICON,
        language="en-US",
        tailwind=False,
        binding_refresh_interval=None,
        reconnect_timeout=_RECONNECT_SECONDS,
        message_history_length=50,
        gzip_middleware_factory=None,
        show_welcome_message=False,
    )
    config = uvicorn.Config(
        guard,
        log_level="warning",
        proxy_headers=False,
        server_header=False,
        ws_per_message_deflate=False,
        timeout_graceful_shutdown=2,
    )
    uvicorn.Server(config).run([listener])
