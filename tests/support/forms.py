"""A page's forms, read and sent as a browser does."""

from urllib.parse import urljoin

from lxml import html


class Form:
    def __init__(self, client, address, node):
        self.client, self.node = client, node
        self.action = urljoin(address, node.get("action") or address)
        outside = node.xpath("//*[@form=$id]", id=node.get("id", ""))
        self.controls = [*node.xpath(".//input | .//textarea | .//select | .//button"), *outside]
        self.buttons = [
            each for each in self.controls if each.tag == "button" and each.get("type") != "button"
        ]

    def button(self, words):
        """The first whose text or label starts with these words. No words stand for no button."""
        names = ((each, name) for each in self.buttons for name in (_words(each), each.get("aria-label", "")))
        return next((each for each, name in names if words and name.startswith(words)), None)

    def target(self, button=None):
        pressed = self.button(button)
        return urljoin(self.action, "" if pressed is None else pressed.get("formaction", ""))

    def data(self, button=None, **typed):
        """What is sent, with `typed` in place of what the fields hold."""
        sent = {}
        for control in self.controls:
            value = _value_of(control, self.button(button))
            if value is not None and control.get("name") and control.get("disabled") is None:
                sent.setdefault(control.get("name"), []).append(value)
        return sent | typed

    def send(self, button=None, **typed):
        """Returns the page that the browser ends on."""
        return self.client.post(self.target(button), self.data(button, **typed), follow=True)


def _value_of(control, pressed):
    if control.tag == "button":
        return control.get("value", "") if control is pressed else None
    if control.tag == "select":
        options = control.xpath(".//option[@selected]") or control.xpath(".//option")
        return options[0].get("value", options[0].text) if options else None
    if control.tag == "textarea":
        return (control.text or "").removeprefix("\n")
    if control.type in ("checkbox", "radio"):
        return control.get("value", "on") if control.checked else None
    return None if control.type == "file" else control.get("value", "")


def address_of(response):
    return response.wsgi_request.get_full_path()


def forms_on(response):
    nodes = html.fromstring(response.text).xpath("//form[@method='post']")
    return [Form(response.client, address_of(response), node) for node in nodes]


def form_on(response, button):
    """The first form of the page that has a button with these words."""
    found = [form for form in forms_on(response) if form.button(button) is not None]
    assert found, f"No form of {address_of(response)} has the button {button!r}."
    return found[0]


def open_form(person, address, button):
    return form_on(person.browser.get(address, follow=True), button)


def words_of(response):
    """The text of the page's main part."""
    return _words(html.fromstring(response.text).find(".//main"))


def notices_on(response):
    return [_words(node) for node in html.fromstring(response.text).xpath("//main/p[@role='status']")]


def problems_on(response):
    """But for the editor's, which wait in the page until they are needed."""
    problems = html.fromstring(response.text).xpath("//*[@role='alert' or @data-refusal]")
    return [_words(node) for node in problems if not node.xpath("descendant-or-self::*[@hidden]")]


def _words(node):
    return " ".join(node.text_content().split())
