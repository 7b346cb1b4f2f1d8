"""`areamethod serve`: the web page."""

from __future__ import annotations

import threading
import webbrowser

import click

EXAMPLES = """\b
Examples:
  areamethod serve                   for this computer alone
  areamethod serve --host 0.0.0.0    also for phones on the same network; there is no login
"""


@click.command(epilog=EXAMPLES)
@click.option("--port", type=click.IntRange(0, 65535), default=8040, show_default=True, help="0 takes any free port.")
@click.option("--host", default="127.0.0.1", show_default=True, help="The address to listen on.")
@click.option("--no-browser", is_flag=True, help="Print the page's address, and do not open it.")
def serve(port: int, host: str, no_browser: bool) -> None:
    """Solve, practise, check and set exams on a web page."""
    from areamethod.web.server import Server

    server = Server(host, port)
    first, *others = server.addresses
    click.echo(first)
    for address in others:
        click.echo(f"From another device, try {address}", err=True)
    if not server.private:
        click.echo("There is no login: anyone on this network can use the page.", err=True)
    click.echo("Leave this window open while you use the page. Ctrl-C stops it.", err=True)
    if not no_browser:
        threading.Thread(target=webbrowser.open, args=(first,), daemon=True).start()
    server.run()
