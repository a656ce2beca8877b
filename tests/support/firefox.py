"""The system's Firefox, driven through Marionette, because Playwright drives only its own build."""

import os
import shutil
from contextlib import contextmanager, suppress

from marionette_driver import By
from marionette_driver.geckoinstance import DesktopInstance
from marionette_driver.keys import Keys
from marionette_driver.marionette import Marionette
from mozprofile import Profile

from tests.support.remote import session_of
from tests.support.services import Process, free_port, is_listening, wait_for

# Mozilla's preferences for tests turn off telemetry, updates, the captive portal check and remote settings.
# Whatever they miss finds no host, since no name is looked up.
PREFERENCES = {
    **DesktopInstance.required_prefs,
    **DesktopInstance.desktop_prefs,
    "network.dns.disabled": True,
    "network.proxy.type": 0,
    "network.trr.mode": 5,
}

SET_CLIPBOARD = """
const contents = Cc["@mozilla.org/widget/transferable;1"].createInstance(Ci.nsITransferable);
contents.init(null);
for (const [type, data] of Object.entries(arguments[0])) {
    const string = Cc["@mozilla.org/supports-string;1"].createInstance(Ci.nsISupportsString);
    string.data = data;
    contents.addDataFlavor(type);
    contents.setTransferData(type, string);
}
Services.clipboard.setData(contents, null, Ci.nsIClipboard.kGlobalClipboard);
"""
CONSOLE_ERRORS = """
return Services.console.getMessageArray()
    .filter((line) => line instanceof Ci.nsIScriptError && line.logLevel === line.error)
    .map((line) => line.message);
"""


class Firefox(Process):
    def __init__(self, folder):
        names = filter(None, [os.environ.get("FIREFOX"), "firefox-esr", "firefox"])
        path = next(filter(None, map(shutil.which, names)), None)
        assert path, "Firefox is not on PATH. Run `make test`, or name it in FIREFOX."
        self.port = free_port()
        preferences = PREFERENCES | {"marionette.port": self.port}
        profile = Profile(str(folder / "profile"), preferences=preferences, restore=False).profile
        # System access lets a test fill the clipboard and read the console.
        options = ["--headless", "--no-remote", "--marionette", "--remote-allow-system-access"]
        # Without the last variable, a released Firefox ignores the preference for remote settings.
        env = {"HOME": folder, "MOZ_CRASHREPORTER_DISABLE": 1, "MOZ_REMOTE_SETTINGS_DEVTOOLS": 1}
        super().__init__([path, *options, "--profile", profile], env=env)

    def is_ready(self):
        return is_listening(self.port)


class FirefoxGrid:
    """What tests.support.grid.GridPage is to Chromium, with real key and mouse events only."""

    def __init__(self, driver, url):
        self.driver, self.url = driver, url

    def open(self, person, worksheet):
        self.driver.navigate(f"{self.url}/healthz")  # a cookie can be set only for the page that is open
        self.driver.add_cookie({"name": "sessionid", "value": session_of(person)})
        self.driver.navigate(self.url + worksheet.get_absolute_url())
        wait_for(lambda: self.driver.find_elements(By.ID, "grid-cursor"), what="the grid")

    def values(self, column):
        script = "return [...document.querySelectorAll(arguments[0])].map((value) => value.textContent)"
        return self.driver.execute_script(script, [f"{cells(column)} .value"])

    def expect(self, column, texts):
        texts = [str(text) for text in texts]
        with suppress(TimeoutError):
            wait_for(lambda: self.values(column) == texts)
        assert (shown := self.values(column)) == texts, f"{column} shows {shown}, not {texts}"

    def select(self, column, place):
        self._click(self.driver.find_elements(By.CSS_SELECTOR, cells(column))[place])

    def select_blank(self, column):
        self._click(
            self.driver.find_element(By.CSS_SELECTOR, f'#grid .next-row > td[data-column="{column}"]')
        )

    def type(self, text):
        """A tab presses Tab, and a line break Enter."""
        self._keyboard().send_keys(text.replace("\t", Keys.TAB).replace("\n", Keys.RETURN)).perform()

    def press_control(self, key):
        self._keyboard().key_down(Keys.CONTROL).send_keys(key).key_up(Keys.CONTROL).perform()

    def set_clipboard(self, text, html):
        """A headless Firefox has a clipboard of its own, so the desktop's is left alone."""
        with self.driver.using_context("chrome"):
            self.driver.execute_script(SET_CLIPBOARD, [{"text/html": html, "text/plain": text}])

    def errors(self):
        """Script errors and breaches of the content policy, less the errors of Firefox's own scripts."""
        with self.driver.using_context("chrome"):
            lines = self.driver.execute_script(CONSOLE_ERRORS)
        return [line for line in lines if self.url in line or "Content-Security-Policy" in line]

    def _keyboard(self):
        return self.driver.actions.sequence("key", "keyboard")

    def _click(self, cell):
        self.driver.actions.sequence("pointer", "mouse", {"pointerType": "mouse"}).click(cell).perform()


def cells(column):
    return f'#grid tr:not(.next-row) > td[data-column="{column}"]'


@contextmanager
def firefox_grid(url, folder):
    with Firefox(folder) as firefox:
        driver = Marionette(port=firefox.port)
        try:
            driver.start_session()
            driver.set_window_rect(width=1920, height=1000)
            yield FirefoxGrid(driver, url)
        finally:
            driver.cleanup()
