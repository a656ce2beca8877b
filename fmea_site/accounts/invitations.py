"""Adding people by their address, and the links that let them in.

Anyone may start a project and invite any address, so a link that its maker could read proves nothing
about who opened it. An account made from such a link is unconfirmed: other managers do not add it at
once, but get a link of their own to hand to the person they mean. A link never opens an existing account.
"""

import secrets
from datetime import timedelta
from typing import Any, NamedTuple
from uuid import UUID

from django.conf import settings
from django.db import transaction
from django.db.models import Exists, F, OuterRef, Q, QuerySet
from django.urls import reverse
from django.utils import timezone

from fmea_site.accounts.access import Actor, memberships_of, require_admin, require_role
from fmea_site.accounts.mail import send_from_template
from fmea_site.accounts.models import Invitation, Membership, Project, Role, User
from fmea_site.accounts.projects import admit, clean_role, lock_project
from fmea_site.accounts.tokens import hash_secret
from fmea_site.accounts.users import clean_email, create_user, require_active
from fmea_site.errors import Conflict, Forbidden, NotFound, TooOften

LIFETIME = timedelta(days=7)
MAX_PER_DAY = 500


class Issued(NamedTuple):
    invitation: Invitation
    link: str | None  # None where it went only by mail


def open_invitations() -> QuerySet[Invitation]:
    """An invitation is worth no more than its maker's present role."""
    manages = Membership.objects.filter(
        project=OuterRef("project"), user=OuterRef("invited_by"), role=Role.MANAGER
    )
    backed = Q(Exists(manages)) | Q(project=None, invited_by__is_admin=True)
    first = Q(~Exists(User.objects.all()), invited_by=None)
    unused = Invitation.objects.filter(ended_at=None, expires_at__gt=timezone.now())
    return unused.filter(first | backed & Q(invited_by__is_active=True)).select_related(
        "project", "invited_by"
    )


def project_invitations(actor: Actor, project_id: UUID) -> QuerySet[Invitation]:
    require_role(actor, project_id, Role.MANAGER)
    return open_invitations().filter(project=project_id)


def all_invitations(actor: Actor) -> QuerySet[Invitation]:
    require_admin(actor)
    return open_invitations()


def first_administrator_link() -> str | None:
    if User.objects.exists():
        return None
    link, digest = _new_link()
    Invitation.objects.create(shown_hash=digest, expires_at=timezone.now() + LIFETIME)
    return link


@transaction.atomic
def add_member(project_id: UUID, *, actor: Actor, email: Any, role: Any) -> Membership | Issued:
    project = lock_project(actor, project_id)
    email, role = clean_email(email), clean_role(role)
    if user := User.objects.filter(email=email).first():
        if project.memberships.filter(user=user).exists():
            raise Conflict(f"{email} is already a member.", field="email")
        require_active(user)
        if user.email_confirmed or user.invited_by_id == actor.user.pk:
            _end(Invitation.objects.filter(email=email, project=project))
            return admit(project, user, role, by=actor.user)
    return _issue(actor, email, project, role)


@transaction.atomic
def invite_user(*, actor: Actor, email: Any) -> Issued:
    """To an account, and no project."""
    require_admin(actor)
    email = clean_email(email)
    if User.objects.filter(email=email).exists():
        raise Conflict(f"{email} already has an account.", field="email")
    return _issue(actor, email, None, "")


def _issue(actor: Actor, email: str, project: Project | None, role: str) -> Issued:
    now = timezone.now()
    today = Invitation.objects.filter(invited_by=actor.user, created_at__gt=now - timedelta(days=1))
    if today.count() >= MAX_PER_DAY:
        raise TooOften(f"You have made {MAX_PER_DAY} invitations within a day.", retry_after=3600)
    _end(Invitation.objects.filter(email=email, project=project))
    invitation = Invitation(
        email=email, project=project, role=role, invited_by=actor.user, expires_at=now + LIFETIME
    )
    link = None
    if actor.user.is_admin or not settings.MAIL_ENABLED:
        link, invitation.shown_hash = _new_link()
    if settings.MAIL_ENABLED:
        mailed, invitation.mailed_hash = _new_link()
        subject = f"{actor.user.name} invites you to {project.name if project else 'Team FMEA'}"
        send_from_template(
            email, subject, "accounts/mail/invitation.txt", {"invitation": invitation, "link": mailed}
        )
    invitation.save()
    return Issued(invitation, link)


def _new_link() -> tuple[str, str]:
    secret = secrets.token_urlsafe(24)
    return f"{settings.BASE_URL}{reverse('join', args=[secret])}", hash_secret(secret)


def _end(invitations: QuerySet[Invitation]) -> None:
    invitations.filter(ended_at=None).update(ended_at=timezone.now())


def get_invitation(actor: Actor, invitation_id: UUID) -> Invitation:
    """For the managers of its project, and for administrators."""
    invitation = open_invitations().filter(pk=invitation_id).first()
    if invitation and invitation.project_id:
        manages = memberships_of(actor).filter(project=invitation.project_id, role=Role.MANAGER).exists()
        if manages or not actor.user.is_admin:
            require_role(actor, invitation.project_id, Role.MANAGER)
            return invitation
    if invitation is None or not actor.user.is_admin:
        raise NotFound("There is no such invitation. It may have been used, been revoked or expired.")
    require_admin(actor)
    return invitation


def revoke_invitation(invitation_id: UUID, *, actor: Actor) -> Invitation:
    invitation = get_invitation(actor, invitation_id)
    _end(Invitation.objects.filter(pk=invitation.pk))
    return invitation


def find_invitation(secret: str) -> Invitation:
    digest = hash_secret(secret)
    invitation = open_invitations().filter(Q(shown_hash=digest) | Q(mailed_hash=digest)).first()
    if invitation is None:
        raise NotFound("This link has been used, has been revoked or has expired.")
    return invitation


@transaction.atomic
def accept_as_newcomer(secret: str, *, name: Any, password: str, email: Any = None) -> User:
    """`email` counts only for the first administrator. Anyone else gets the address that was invited."""
    invitation = _use(secret)
    inviter = invitation.invited_by
    user = create_user(
        email=invitation.email or email,
        name=name,
        password=password,
        is_admin=inviter is None,
        invited_by=inviter,
        email_confirmed=inviter is None or inviter.is_admin or _came_by_mail(invitation, secret),
    )
    _enter(invitation, user)
    return user


@transaction.atomic
def accept_as_user(secret: str, *, actor: Actor) -> None:
    invitation = _use(secret)
    if invitation.email != actor.user.email:
        raise Forbidden(f"This invitation is for {invitation.email}, and you are {actor.user.email}.")
    if _came_by_mail(invitation, secret):
        User.objects.filter(pk=actor.user.pk).update(email_confirmed=True, version=F("version") + 1)
    _enter(invitation, actor.user)


@transaction.atomic
def accept_all(user: User) -> None:
    """For someone whose address has been proved without a link."""
    for invitation in open_invitations().filter(email=user.email).order_by("project"):
        if invitation.project_id:
            Project.objects.select_for_update(no_key=True).get(pk=invitation.project_id)
        if open_invitations().filter(pk=invitation.pk).update(ended_at=timezone.now()):
            _enter(invitation, user)


def _use(secret: str) -> Invitation:
    invitation = find_invitation(secret)
    if invitation.project_id:
        Project.objects.select_for_update(no_key=True).get(pk=invitation.project_id)
    # Every start of the server prints a first administrator's link, and one use ends them all.
    alike = Invitation.objects.filter(email=invitation.email, project=invitation.project_id)
    list(alike.select_for_update().order_by("pk"))
    invitation = find_invitation(secret)
    _end(alike)
    return invitation


def _came_by_mail(invitation: Invitation, secret: str) -> bool:
    return invitation.mailed_hash == hash_secret(secret)


def _enter(invitation: Invitation, user: User) -> None:
    if invitation.project and not invitation.project.memberships.filter(user=user).exists():
        admit(invitation.project, user, invitation.role, by=invitation.invited_by)
