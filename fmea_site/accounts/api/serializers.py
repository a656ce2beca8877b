"""They describe and write out. What comes in is checked by the services."""

from typing import Any

from rest_framework import serializers

from fmea_site.accounts.invitations import Issued
from fmea_site.accounts.models import Invitation, Membership, Project, Role, RoleChange, User


class ProjectSerializer(serializers.ModelSerializer[Project]):
    role = serializers.ChoiceField(Role.values, read_only=True, help_text="Yours.")

    class Meta:
        model = Project
        fields = ["id", "name", "allow_self_sign_off", "role", "version", "created_at"]
        read_only_fields = ["version"]


class UnmanagedProjectSerializer(serializers.ModelSerializer[Project]):
    class Meta:
        model = Project
        fields = ["id", "name"]


class MemberSerializer(serializers.ModelSerializer[Membership]):
    email = serializers.CharField(source="user.email", read_only=True)
    name = serializers.CharField(source="user.name", read_only=True)
    is_active = serializers.BooleanField(source="user.is_active", read_only=True)

    class Meta:
        model = Membership
        fields = ["id", "project", "user", "email", "name", "is_active", "role", "discipline", "version"]
        read_only_fields = ["project", "user", "version"]


class AddressSerializer(serializers.Serializer[Any]):
    email = serializers.EmailField(max_length=254)


class NewMemberSerializer(AddressSerializer):
    role = serializers.ChoiceField(Role.values)


class InvitationSerializer(serializers.ModelSerializer[Invitation]):
    email = serializers.CharField()
    invited_by = serializers.CharField(source="invited_by.email")

    class Meta:
        model = Invitation
        fields = ["id", "project", "email", "role", "invited_by", "created_at", "expires_at"]


class NewInvitationSerializer(InvitationSerializer):
    link = serializers.CharField(
        read_only=True,
        allow_null=True,
        help_text="Shown once; null in a replay. Where the server sends mail, only administrators get it.",
    )

    class Meta(InvitationSerializer.Meta):
        fields = [*InvitationSerializer.Meta.fields, "link"]


def issued_as_json(issued: Issued) -> dict[str, Any]:
    return {**InvitationSerializer(issued.invitation).data, "link": issued.link}


class RoleChangeSerializer(serializers.ModelSerializer[RoleChange]):
    email = serializers.CharField()

    class Meta:
        model = RoleChange
        fields = ["id", "project", "at", "email", "name", "before", "after", "by_email", "by_name"]


class MeSerializer(serializers.ModelSerializer[User]):
    email = serializers.CharField(read_only=True)

    class Meta:
        model = User
        fields = ["id", "email", "name", "is_admin", "wants_mail", "version"]
        read_only_fields = ["is_admin", "version"]


class PasswordChangeSerializer(serializers.Serializer[Any]):
    password = serializers.CharField(max_length=1000, help_text="The current one.")
    new_password = serializers.CharField(min_length=10, max_length=1000)


class UserSerializer(serializers.ModelSerializer[User]):
    email = serializers.CharField(read_only=True)
    invited_by = serializers.CharField(source="invited_by.email", read_only=True, allow_null=True)

    class Meta:
        model = User
        read_only_fields = ["id", "email", "name", "invited_by", "joined_at", "last_login", "version"]
        fields = [*read_only_fields, "is_admin", "is_active", "email_confirmed"]
