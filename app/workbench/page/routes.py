"""The workbench's addresses: its one page, the study's plot plan, and the documents that it shows."""

import asyncio
from contextlib import suppress
from pathlib import Path

from fastapi import Response
from nicegui import app, ui

from zonetrace.engine.language.defects import PackError
from zonetrace.kb.problems import StudyError
from zonetrace.reports.documents.calculation_html import SHEET_CSS
from zonetrace.reports.drawings.markup import element, html_text
from zonetrace.reports.drawings.underlay_svg import plan_image

from ..documents import make_document
from ..plot_plan_edits import plan_of
from ..workspace import Workspace
from .mapping import MappingScreen
from .start import start_screen
from .study import StudyScreen

# A document is made from a user's files, so it is sandboxed away from the workbench's origin.
_SANDBOXED = {"Content-Security-Policy": "sandbox allow-scripts allow-modals", "Cache-Control": "no-store"}
_FAULT = "That failed, through a fault in zonetrace. Your work is kept, and the terminal shows the details."


def add_routes(workspace: Workspace) -> None:
    ui.add_css(SHEET_CSS, shared=True)
    ui.add_css(Path(__file__).with_name("workbench.css"), shared=True)

    @ui.page("/", response_timeout=60)
    def page() -> None:
        ui.colors(primary="#1f3864", negative="#b71c1c", positive="#2e7d32")
        ui.on_exception(lambda: ui.notify(_FAULT, type="negative", multi_line=True))
        client, showing = ui.context.client, (workspace.session, workspace.importing)
        screen = StudyScreen(workspace, workspace.session) if workspace.session and not workspace.importing else None
        if workspace.importing:
            MappingScreen(workspace, workspace.importing)
        elif screen is None:
            start_screen(workspace)

        def follow() -> None:
            with client:
                if (workspace.session, workspace.importing) != showing:
                    ui.navigate.reload()
                elif screen and client.has_socket_connection:
                    screen.refresh()

        # A closed tab lingers for a while without a socket. A tab that reconnects must catch up on what it missed.
        workspace.listeners.append(follow)
        client.on_connect(follow)
        client.on_delete(lambda: workspace.listeners.remove(follow))

    @app.get("/plot-plan")
    async def plot_plan() -> Response:
        with suppress(StudyError):
            if workspace.session and (plan := plan_of(workspace.session.checked)):
                image = await asyncio.to_thread(plan_image, plan)
                return Response(image.content, media_type=image.media_type, headers=_SANDBOXED)
        return Response(status_code=404)

    @app.get("/document/{name}")
    async def document(name: str) -> Response:
        if workspace.session is None or name not in ("review", "comparison"):
            return Response(status_code=404)
        try:
            content = (await asyncio.to_thread(make_document, workspace.session.checked, f"{name}.html")).content
        except (StudyError, PackError) as error:
            words = f"There is no {name} yet, as {error}"
            content = html_text(element("p", words, style="font: 14px sans-serif; margin: 32px")).encode()
        return Response(content, media_type="text/html", headers=_SANDBOXED)
