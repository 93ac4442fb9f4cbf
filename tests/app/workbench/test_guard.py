import asyncio

from zonetrace.workbench.guard import Guard


def test_the_ticket_that_starts_the_browser_leads_to_the_token_once():
    guard, sent = Guard(None, 8000, "secret"), []
    request = {"type": "http", "method": "GET", "path": f"/{guard.ticket}", "headers": [(b"host", b"127.0.0.1:8000")]}

    async def send(message):
        sent.append(message)

    for _ in range(2):
        asyncio.run(guard(request, None, send))
    answers = [
        (message["status"], dict(message["headers"]).get(b"location")) for message in sent if "status" in message
    ]
    assert answers == [(303, b"/secret/"), (403, None)]
