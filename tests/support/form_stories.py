"""How a user comes to send each form of the site. A story ends just before the click."""

from dataclasses import dataclass
from string import Formatter

from allauth.mfa.recovery_codes.internal.auth import RecoveryCodes
from allauth.mfa.totp.internal.auth import SECRET_SESSION_KEY, TOTP
from django.core.cache import cache
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client

from fmea_site.accounts.models import Membership, User
from fmea_site.accounts.passwords import reset_link
from tests.support.accounts import NEW_PASSWORD, typed_twice
from tests.support.actions import complete, sign
from tests.support.cast import PASSWORD, Person
from tests.support.forms import Form, form_on, forms_on
from tests.support.provider import Provider
from tests.support.totp import code_for
from worksheets.models.webhooks import Delivery

PROJECT = "/projects/{projects}/"
WORKSHEET = "/worksheets/{worksheets}/"
ACTION = "/actions/{actions}/"
ROUND = "/rating-rounds/{rating-rounds}/"
WEBHOOK = PROJECT + "webhooks/{webhooks}/"
ITEM = WORKSHEET + "structure/items/{items}/"
TOTP_KEY = "JBSWY3DPEHPK3PXPJBSWY3DPEHPK3PXP"


@dataclass
class Click:
    form: Form
    button: str | None
    typed: dict
    stores: bool = True
    shows: str = ""  # on the page that follows

    @property
    def target(self):
        return self.form.target(self.button)

    def data(self):
        files = {"file": SimpleUploadedFile("report.txt", b"Passed")} if "file" in self.typed else {}
        return self.form.data(self.button, **self.typed | files)

    def post(self, **options):
        return self.form.client.post(self.target, self.data(), **options)


@dataclass
class Scene:
    """A furnished project, and its manager's browser."""

    ids: dict
    manager: Person
    editor: Person
    provider: Provider
    browser: Client | None = None

    def afresh(self):
        cache.clear()
        User.objects.filter(pk=self.manager.user.pk).update(is_admin=True)
        return Scene(dict(self.ids), self.manager, self.editor, self.provider, self.browser_of(self.manager))

    def browser_of(self, person):
        browser = Client()
        browser.force_login(User.objects.get(pk=person.user.pk))
        return browser

    def fill(self, text):
        return Formatter().vformat(text, (), self.ids)

    def open(self, address):
        return self.browser.get(self.fill(address), follow=True)

    def click(self, address, button, *, stores=True, shows="", **typed):
        return self.click_on(self.open(address), button, stores=stores, shows=shows, **typed)

    def click_on(self, page, button, *, stores=True, shows="", **typed):
        form = form_on(page, button)
        self.browser.handler.enforce_csrf_checks = True
        return Click(form, button, {name: self.fill(value) for name, value in typed.items()}, stores, shows)

    def call(self, path, person=None, verb="post", **body):
        response = getattr((person or self.manager).api, verb)(self.fill(path), body)
        assert response.status_code < 300, response.content
        return response.json() if response.content else None


_STORIES = {}


def stories():
    return _STORIES.items()


def story(tell):
    _STORIES[tell.__name__.replace("_", " ")] = tell
    return tell


def plain(address, button, *, after=(), **options):
    """Open the page, type and click. `after` are steps that come first."""

    def tell(scene):
        for step in after:
            step(scene)
        return scene.click(address, button, **options)

    name = " ".join([address, button, *(step.__name__ for step in after), *options])
    assert name not in _STORIES
    _STORIES[name] = tell


# Projects and worksheets

plain("/welcome/", "Create project", name="Line 2")
plain("/welcome/", "Open example")
plain("/projects/", "Create project", name="Line 2")
plain(PROJECT, "Create worksheet", title="Pump")
plain(PROJECT + "settings/", "Save", name="Line 2")
plain(WORKSHEET + "header/", "Save header", title="Pump")
plain(WORKSHEET + "adopt-scales/?scale_set={scale-sets}", "Adopt these scales")
plain(WORKSHEET + "header/", "Archive worksheet")
plain(WORKSHEET + "copy/", "Copy worksheet")
plain(WORKSHEET + "copy/?item={items}", "Copy item")
plain(WORKSHEET + "revisions/release/", "Sign and release", name="B", summary="Second", password=PASSWORD)
plain(PROJECT + "scales/{scales}/copy/", "Save")
plain(PROJECT + "scales/{scales}/edit/", "Save", name="Renamed")
plain(PROJECT + "scales/{scales}/edit/", "Fit the levels", points="5", stores=False)
plain(PROJECT + "scales/{scales}/", "Delete set")
plain("/notifications/", "Mark all as read")
plain(PROJECT + "webhooks/", "Add webhook", url="https://hooks.test/new", shows="whsec_")
plain(WEBHOOK, "Save", url="https://hooks.test/other")
plain(WEBHOOK, "Send a test")
plain(WEBHOOK, "Delete")


@story
def add_an_example_to_an_empty_project(scene):
    scene.ids["projects"] = scene.call("projects/", name="Empty")["id"]
    return scene.click(PROJECT, "Open example")


@story
def send_a_delivery_again(scene):
    Delivery.objects.update(
        status=Delivery.Status.FAILED, attempts=[{"at": "2027-03-10T09:00:00Z", "status": 500}]
    )
    return scene.click(WEBHOOK, "Send again")


def with_a_deleted_cause(scene):
    scene.ids["deleted"] = scene.call("causes/", failure_mode=scene.ids["failure-modes"], text="Gone")["id"]
    scene.call("causes/{deleted}/", verb="delete")


plain(
    WORKSHEET + "history/restore/?object={deleted}", "Restore", after=[with_a_deleted_cause], shows="Restored"
)

# Structure

plain(ITEM, "Save", name="Barrel")
plain(ITEM, "Attach", file="")
plain(ITEM, "Remove")
plain(WORKSHEET + "structure/screening/", "Yes, go on", text="Tip\nCap")
plain(WORKSHEET + "structure/failure-net/?failure_mode={failure-modes}", "Unlink")


@story
def choose_the_breakdown(scene):
    return Click(forms_on(scene.open(WORKSHEET + "structure/"))[1], None, {"breakdown": "function"})


@story
def link_a_cause(scene):
    lower = scene.call("failure-links/{failure-links}/", verb="get")["failure_mode"]
    scene.call("failure-links/{failure-links}/", verb="delete")
    address = WORKSHEET + "structure/failure-net/?failure_mode={failure-modes}"
    return scene.click(address, "Link", cause="{causes}", lower=lower)


# Actions


def completed(scene):
    complete(scene.editor, scene.ids["actions"])


def signed(scene):
    completed(scene)
    sign(scene.manager, scene.ids["actions"])


def outdated(scene):
    signed(scene)
    scene.call("effects/", failure_mode=scene.ids["failure-modes"], text="Injury", severity=10)


plain(ACTION, "Start work")
plain(ACTION, "Save", text="Reworded")
plain(ACTION, "Attach", file="")
plain(ACTION, "Remove")
plain(ACTION, "Complete", taken="Fitted", file="", shows="Completed.")
plain(ACTION, "Record the decision", reason="Too costly")
plain(ACTION, "Sign off", after=[completed], password=PASSWORD, shows="Signed off")
plain(ACTION, "Send it back", after=[completed], reason="No report")
plain(ACTION, "Reopen", after=[signed], reason="It failed again")
plain(ACTION, "Make it a current control", after=[signed])
plain(ACTION, "Adopt the result", after=[signed], shows="Adopted.")
plain(ACTION, "Confirm", after=[outdated], password=PASSWORD, shows="Confirmed with")
plain("/sign-off/", "Sign off", after=[completed], password=PASSWORD, shows="Signed off")
plain("/sign-off/", "Send it back", after=[completed], reason="No report")

# Review


def waived(scene):
    scene.call("worksheets/{worksheets}/waivers/", key=scene.ids["waivers"], reason="Accepted")


def revealed(scene):
    """A round on two causes of one failure mode, in which everyone has voted."""
    scene.call("rating-rounds/{rating-rounds}/cancel/")
    scene.call("failure-links/{failure-links}/", verb="delete")
    second = scene.call("causes/", failure_mode=scene.ids["failure-modes"], text="Second cause")["id"]
    rows = [scene.ids["causes"], second]
    scene.ids["rating-rounds"] = scene.call("rating-rounds/", worksheet=scene.ids["worksheets"], rows=rows)[
        "id"
    ]
    votes = [{"row": row, "severity": 9, "occurrence": 2, "detection": 2} for row in rows]
    for person in (scene.manager, scene.editor):
        scene.call("rating-rounds/{rating-rounds}/ballot/", person, votes=votes)
    scene.call("rating-rounds/{rating-rounds}/reveal/")


def voted(scene):
    for person in (scene.manager, scene.editor):
        votes = [{"row": scene.ids["causes"], "severity": 9, "occurrence": 2, "detection": 2}]
        scene.call("rating-rounds/{rating-rounds}/ballot/", person, votes=votes)


def with_no_round(scene):
    scene.call("rating-rounds/{rating-rounds}/cancel/")


plain(WORKSHEET + "review/", "Waive", reason="Accepted")
plain(WORKSHEET + "review/?show=waived", "Withdraw", after=[waived])
plain(WORKSHEET + "review/rounds/new/", "Open", after=[with_no_round], rows="{causes}")
plain(ROUND + "ballot/", "Finish", severity="5")
plain(ROUND, "Reveal the votes", after=[voted])
plain(ROUND, "Cancel the round")
plain(ROUND, "Close the round", after=[revealed])
plain(ROUND, "Accept the medians", after=[revealed], stores=False)


@story
def agree_a_severity_that_reaches_another_row(scene):
    revealed(scene)
    scene.call("causes/", failure_mode=scene.ids["failure-modes"], text="On no ballot")
    return scene.click(ROUND, "Agree", stores=False, shows="Change them all")


@story
def confirm_a_severity_that_reaches_another_row(scene):
    return scene.click_on(
        agree_a_severity_that_reaches_another_row(scene).post(follow=True), "Change them all"
    )


# People


def without_a_manager(scene):
    scene.ids["unmanaged"] = scene.call("projects/", scene.editor, name="Left behind")["id"]
    Membership.objects.filter(project=scene.ids["unmanaged"]).delete()


def signed_out(scene):
    scene.browser = Client()


def invited(scene):
    link = scene.call("projects/{projects}/members/", email="second@example.com", role="viewer")["link"]
    scene.ids["link"] = link


plain(PROJECT + "members/", "Add or invite", email="second@example.com", shows="/join/")
plain(PROJECT + "members/", "Save Editor", role="viewer")
plain(PROJECT + "members/", "Remove Editor")
plain(PROJECT + "members/", "Revoke")
plain("{link}", "Create account", after=[invited, signed_out], name="Newcomer", **typed_twice(NEW_PASSWORD))
plain("/users/", "Invite", email="second@example.com", shows="/join/")
plain("/users/", "Deactivate")
plain("/users/", "Make manager", after=[without_a_manager], email="editor@example.com")
plain("/organisation/", "Save", name="Works")
plain("/tokens/", "Make token", name="PLM", shows="fmea_")
plain("/tokens/", "Revoke")
plain("/account/", "Save", name="Renamed")
plain("/account/", "Change password", password=PASSWORD, shows="is changed", **typed_twice(NEW_PASSWORD))

# Signing in

CREDENTIALS = {"login": "manager@example.com", "password": PASSWORD}


def with_an_app(scene):
    TOTP.activate(scene.manager.user, TOTP_KEY)
    RecoveryCodes.activate(scene.manager.user)


def proven_again(scene):
    scene.click("/accounts/reauthenticate/", "Confirm", password=PASSWORD).post()


def with_a_reset_link(scene):
    scene.ids["link"] = reset_link(User.objects.get(pk=scene.editor.user.pk))


plain("/", "Sign out", stores=False)
plain("/accounts/login/", "Sign in", after=[signed_out], shows="My actions", **CREDENTIALS)
plain("/accounts/password/reset/", "Mail me a link", after=[signed_out], email="editor@example.com")
plain("{link}", "Save and sign in", after=[with_a_reset_link, signed_out], **typed_twice(NEW_PASSWORD))
plain("/accounts/reauthenticate/", "Confirm", password=PASSWORD, stores=False)
plain("/accounts/2fa/totp/deactivate/", "Turn off", after=[proven_again, with_an_app])
plain("/accounts/2fa/recovery-codes/generate/", "Make new codes", after=[proven_again, with_an_app])


@story
def sign_out_on_its_own_page(scene):
    return Click(forms_on(scene.open("/accounts/logout/"))[-1], "Sign out", {}, stores=False)


@story
def turn_on_an_app(scene):
    proven_again(scene)
    page = scene.open("/accounts/2fa/totp/activate/")
    return scene.click_on(page, "Turn on", code=code_for(scene.browser.session[SECRET_SESSION_KEY]))


@story
def sign_in_with_a_code(scene):
    with_an_app(scene)
    signed_out(scene)
    scene.click("/accounts/login/", "Sign in", **CREDENTIALS).post()
    return scene.click("/accounts/2fa/authenticate/", "Sign in", code=code_for(TOTP_KEY), shows="My actions")


@story
def prove_yourself_with_a_code(scene):
    with_an_app(scene)
    return scene.click("/accounts/2fa/reauthenticate/", "Confirm", code=code_for(TOTP_KEY))


# Single sign-on


def by_way_of_the_provider(scene, click):
    return scene.browser.get(scene.provider.answer(click.post()["Location"], sub="manager"), follow=True)


def switched(scene):
    scene.provider.register("manager", scene.manager.email)
    by_way_of_the_provider(scene, scene.click("/account/", "Switch to", password=PASSWORD))


plain("/accounts/login/", "Continue with", after=[signed_out])
plain("/account/", "Switch to", password=PASSWORD)
plain("/account/", "Get a signing code", after=[switched])


@story
def finish_signing_after_the_provider(scene):
    completed(scene)
    switched(scene)
    page = by_way_of_the_provider(scene, scene.click(ACTION, "Sign off"))
    return scene.click_on(page, "Finish signing", shows="Signed off")
