"""One fixed cast of users, named for their roles."""

from django.test import Client

from fmea_site.accounts.access import Actor
from fmea_site.accounts.models import Membership, User
from fmea_site.accounts.tokens import create_token

PASSWORD = "correct horse battery"


class Api(Client):
    """Speaks JSON to /api/v1/ with a token. Pass `content_type` to send anything else."""

    def generic(self, method, path, *args, **kwargs):
        return super().generic(
            method, path if path.startswith(("/", "http")) else f"/api/v1/{path}", *args, **kwargs
        )

    def post(self, path, data=None, content_type="application/json", **kwargs):
        return super().post(path, {} if data is None else data, content_type, **kwargs)

    def patch(self, path, data=None, content_type="application/json", **kwargs):
        return super().patch(path, {} if data is None else data, content_type, **kwargs)

    def put(self, path, data=None, content_type="application/json", **kwargs):
        return super().put(path, {} if data is None else data, content_type, **kwargs)

    def create(self, path, **fields):
        response = self.post(path, fields)
        assert response.status_code == 201, response.content
        return response.json()


class Person:
    def __init__(self, name, project=None, role=None):
        self.user = User(email=f"{name.lower().replace(' ', '.')}@example.com", name=name)
        self.user.set_password(PASSWORD)
        self.user.save()
        self.email = self.user.email
        self.actor = Actor(self.user)
        self.token = create_token(user=self.user, name="Test token")[1]
        self.api = Api(headers={"Authorization": f"Bearer {self.token}"})
        if project:
            Membership.objects.create(project=project, user=self.user, role=role)

    @property
    def browser(self):
        """A test client with this person's session cookie."""
        if not hasattr(self, "_browser"):
            self._browser = Client()
            self._browser.force_login(self.user)
        return self._browser
