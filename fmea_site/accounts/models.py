from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.db import models
from django.db.models.functions import Lower

from fmea_site.append_only import AppendOnly
from fmea_site.values import new_uuid


class User(AbstractBaseUser):
    id = models.UUIDField(primary_key=True, default=new_uuid, editable=False)
    email = models.EmailField(unique=True)
    name = models.CharField(max_length=200)
    is_active = models.BooleanField(default=True)
    is_admin = models.BooleanField(default=False)
    wants_mail = models.BooleanField(default=True)
    # False where only a project manager's link says whose address it is. See invitations.py
    email_confirmed = models.BooleanField(default=True)
    invited_by = models.ForeignKey("self", models.PROTECT, null=True, blank=True, related_name="+")
    version = models.PositiveIntegerField(default=1)
    joined_at = models.DateTimeField(auto_now_add=True)
    # See identity.py
    failed_confirmations = models.PositiveSmallIntegerField(default=0)
    confirmation_tried_at = models.DateTimeField(null=True, blank=True)

    objects = BaseUserManager["User"]()

    USERNAME_FIELD = EMAIL_FIELD = "email"
    REQUIRED_FIELDS = ["name"]

    class Meta:
        constraints = [
            models.CheckConstraint(condition=models.Q(email=Lower("email")), name="email_in_lower_case")
        ]

    def __str__(self) -> str:
        return self.name


class Role(models.TextChoices):
    VIEWER = "viewer"
    EDITOR = "editor"
    MANAGER = "manager"

    def covers(self, needed: "Role") -> bool:
        return Role.values.index(self) >= Role.values.index(needed)


class Project(models.Model):
    id = models.UUIDField(primary_key=True, default=new_uuid, editable=False)
    name = models.CharField(max_length=200)
    allow_self_sign_off = models.BooleanField(default=False)
    version = models.PositiveIntegerField(default=1)
    created_at = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return self.name


class Discipline(models.TextChoices):
    DESIGN = "design"
    PROCESS = "process"
    OPERATIONS = "operations"
    MAINTENANCE = "maintenance"
    SUPPLIER = "supplier"
    CUSTOMER = "customer"
    MANAGEMENT = "management"


class Membership(models.Model):
    id = models.UUIDField(primary_key=True, default=new_uuid, editable=False)
    project = models.ForeignKey(Project, models.CASCADE, related_name="memberships")
    user = models.ForeignKey(User, models.PROTECT, related_name="memberships")
    role = models.CharField(max_length=10, choices=Role)
    discipline = models.CharField(max_length=20, choices=Discipline, blank=True, default="")
    version = models.PositiveIntegerField(default=1)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["project", "user"], name="one_membership_per_project"),
            models.CheckConstraint(condition=models.Q(role__in=Role.values), name="membership_role_known"),
        ]

    def __str__(self) -> str:
        return f"{self.user} is {self.role} of {self.project}"


class Invitation(models.Model):
    """A link that works once. With no project it only makes an account; with no email, the first one."""

    id = models.UUIDField(primary_key=True, default=new_uuid, editable=False)
    email = models.EmailField(blank=True)
    project = models.ForeignKey(Project, models.CASCADE, null=True, blank=True, related_name="+")
    role = models.CharField(max_length=10, choices=Role, blank=True)
    invited_by = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="+")
    # Two secrets, because only the one that went by mail shows that its holder reads that mailbox.
    shown_hash = models.CharField(max_length=64, blank=True, db_index=True)
    mailed_hash = models.CharField(max_length=64, blank=True, db_index=True)
    created_at = models.DateTimeField(auto_now_add=True)
    expires_at = models.DateTimeField()
    ended_at = models.DateTimeField(null=True, blank=True, help_text="When it was used or revoked.")

    def __str__(self) -> str:
        return f"Invitation for {self.email or 'the first administrator'}"


class Standing(models.TextChoices):
    """What a user is to the whole installation."""

    USER = "user"
    ADMINISTRATOR = "administrator"
    DEACTIVATED = "deactivated"


class RoleChange(AppendOnly):
    """A change of someone's role in a project or, with no project, of their standing."""

    _STATES = [*Role.choices, *Standing.choices]

    id = models.UUIDField(primary_key=True, default=new_uuid, editable=False)
    project = models.ForeignKey(Project, models.PROTECT, null=True, blank=True, related_name="role_changes")
    at = models.DateTimeField(auto_now_add=True)
    email = models.EmailField()
    name = models.CharField(max_length=200)
    before = models.CharField(max_length=20, choices=_STATES, blank=True, help_text="Blank on joining.")
    after = models.CharField(max_length=20, choices=_STATES, blank=True, help_text="Blank on leaving.")
    by_email = models.CharField(max_length=254, blank=True, help_text="Blank when done at the server.")
    by_name = models.CharField(max_length=200, blank=True)

    def __str__(self) -> str:
        return f"{self.email}: {self.before or 'nothing'} to {self.after or 'nothing'}"


class ApiToken(models.Model):
    id = models.UUIDField(primary_key=True, default=new_uuid, editable=False)
    user = models.ForeignKey(User, models.PROTECT, related_name="api_tokens")
    name = models.CharField(max_length=200)
    secret_hash = models.CharField(max_length=64, unique=True)
    read_only = models.BooleanField(default=False)
    project = models.ForeignKey(Project, models.CASCADE, null=True, blank=True, related_name="+")
    created_at = models.DateTimeField(auto_now_add=True)
    expires_at = models.DateTimeField(null=True, blank=True)
    revoked_at = models.DateTimeField(null=True, blank=True)

    def __str__(self) -> str:
        return self.name
