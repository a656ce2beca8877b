"""Joining and signing in, through the pages."""

import re

from django.test import Client

from tests.support.cast import PASSWORD

NEW_PASSWORD = "a staple in the stable"
NEWCOMER = "newcomer@example.com"


def link_in(text):
    return re.search(r"https?://\S+/(join|accounts)/\S+", text)[0]


def typed_twice(password):
    return {"new_password": password, "repeated": password}


def invite(manager, project, email=NEWCOMER, role="editor"):
    return manager.api.create(f"projects/{project.pk}/members/", email=email, role=role)


def join(link, **fields):
    """A new browser, and the answer that it got."""
    browser = Client()
    return browser, browser.post(link, {"name": "Newcomer"} | typed_twice(PASSWORD) | fields)


def sign_in(email, password=PASSWORD, **options):
    browser = Client()
    return browser, browser.post("/accounts/login/", {"login": email, "password": password}, **options)


def choose_password(link, password=NEW_PASSWORD):
    browser = Client()
    page = browser.get(link, follow=True)
    return browser, browser.post(page.request["PATH_INFO"], typed_twice(password))


def signed_in_as(browser):
    return browser.get("/api/v1/me/").json().get("email")


def member_url(person, project):
    return f"projects/{project.pk}/members/{project.memberships.get(user=person.user).pk}/"


def roles_in(project):
    return dict(project.memberships.values_list("user__email", "role"))
