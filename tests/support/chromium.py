import os
import shutil


def launch(playwright, *, full=False):
    """The system's Chromium, kept off the network. Its headless shell opens a page in half the time."""
    shell = None if full else "chromium-headless-shell"
    names = filter(None, [os.environ.get("CHROMIUM"), shell, "chromium", "chromium-browser", "google-chrome"])
    path = next(filter(None, map(shutil.which, names)), None)
    assert path, "Chromium is not on PATH. Run `make test`, or name it in CHROMIUM."
    quiet = [
        "--disable-gpu",
        "--disable-quic",
        "--disable-background-networking",
        "--disable-component-update",
    ]
    return playwright.chromium.launch(executable_path=path, args=quiet)
