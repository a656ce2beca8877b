import pytest

from tests.support.cast import Person


@pytest.fixture
def administrator(db):
    """A member of no project."""
    person = Person("Administrator")
    person.user.is_admin = True
    person.user.save()
    return person


@pytest.fixture
def outbox(settings, committed, mailoutbox):
    """With this fixture, the server has mail."""
    settings.MAIL_ENABLED = True
    return mailoutbox
