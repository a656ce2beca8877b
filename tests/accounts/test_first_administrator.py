from concurrent.futures import ThreadPoolExecutor

from django.db import connection

from fmea_site.accounts.invitations import first_administrator_link
from fmea_site.accounts.models import User
from tests.support.accounts import join, signed_in_as, typed_twice
from tests.support.cast import Person


def test_the_link_makes_one_administrator_and_leads_to_the_first_run_page(db):
    link, from_a_restart = first_administrator_link(), first_administrator_link()
    browser, _ = join(link, email="First@Example.com")

    assert signed_in_as(browser) == "first@example.com"
    assert User.objects.get().is_admin
    assert browser.get("/").url == "/welcome/"
    assert first_administrator_link() is None
    for used in (link, from_a_restart):
        assert join(used, email="second@example.com")[1].status_code == 404


def test_the_link_ends_when_a_user_is_made_some_other_way(db):
    link = first_administrator_link()
    Person("Scripted")
    assert join(link, email="first@example.com")[1].status_code == 404


def test_a_refused_form_leaves_the_link_working(db):
    link = first_administrator_link()
    for wrong, message in [
        (typed_twice("short"), "at least 10 characters"),
        (typed_twice("password123"), "too common"),
        ({"repeated": "something else"}, "differ"),
        ({"email": "first@exämple.com"}, "ASCII"),
    ]:
        assert message in join(link, **{"email": "first@example.com"} | wrong)[1].text
    assert join(link, email="first@example.com")[1].status_code == 302


def test_links_opened_at_the_same_moment_make_one_administrator(committed):
    def open_link(number, link):
        try:
            return join(link, email=f"first{number}@example.com")[1].status_code
        finally:
            connection.close()

    links = [first_administrator_link() for _ in range(4)]
    with ThreadPoolExecutor(4) as pool:
        assert sorted(pool.map(open_link, range(4), links)) == [302, 404, 404, 404]
    assert User.objects.count() == 1
