"""Comments, and how many threads are open on each of a worksheet's objects."""

from functools import partial
from typing import Any
from uuid import UUID

from django.db.models import Q, QuerySet
from django.urls import path
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import routers, serializers
from rest_framework.request import Request
from rest_framework.response import Response

from fmea_site.accounts.models import User
from fmea_site.rest.etags import check_if_match, tagged
from fmea_site.rest.views import ApiView, ApiViewSet
from fmea_site.values import clean_choice, clean_id, clean_list
from worksheets.models.comments import MAX_COMMENT, Comment
from worksheets.selectors import get_worksheet
from worksheets.services import comments

MAX_OBJECTS = 200
MENTIONS = "`@` and a member's name or email notifies that member."


class CommenterSerializer(serializers.Serializer[User]):
    id = serializers.UUIDField()
    name = serializers.CharField()


class CommentSerializer(serializers.Serializer[Comment]):
    id = serializers.UUIDField()
    worksheet = serializers.UUIDField(source="worksheet_id")
    object = serializers.UUIDField(source="object_id", help_text="What it is about. It may since be deleted.")
    object_type = serializers.CharField()
    thread = serializers.UUIDField(
        source="thread_id", allow_null=True, help_text="The thread's first comment; null on that comment."
    )
    author = CommenterSerializer()
    text = serializers.CharField()
    version = serializers.IntegerField()
    created_at = serializers.DateTimeField()
    edited_at = serializers.DateTimeField(allow_null=True)
    resolved_at = serializers.DateTimeField(allow_null=True)
    resolved_by = CommenterSerializer(allow_null=True)


class NewCommentSerializer(serializers.Serializer[Any]):
    id = serializers.UUIDField(required=False, help_text="Choose one, and sending twice adds one comment.")
    object = serializers.UUIDField(required=False, help_text="Starts a thread on any object of a worksheet.")
    thread = serializers.UUIDField(
        required=False, help_text="Replies to this thread instead, and reopens it."
    )
    text = serializers.CharField(max_length=MAX_COMMENT, help_text=MENTIONS)


class CommentChangeSerializer(serializers.Serializer[Any]):
    text = serializers.CharField(max_length=MAX_COMMENT, help_text="Only its author may change this.")
    resolved = serializers.BooleanField(help_text="On a thread's first comment, by its author or an editor.")


class OpenThreadsSerializer(serializers.Serializer[Any]):
    open_threads = serializers.DictField(child=serializers.IntegerField(), help_text="Counts, by object id.")


@extend_schema(tags=["comments"])
class CommentViewSet(ApiViewSet):
    queryset = Comment.objects.none()
    serializer_class = CommentSerializer
    filter_backends = ()

    @extend_schema(
        summary="List comments",
        parameters=[
            OpenApiParameter("worksheet", UUID),
            OpenApiParameter("object", UUID, many=True, description="Only those on these objects."),
            OpenApiParameter("resolved", bool, description="Only those in resolved, or in open, threads."),
        ],
    )
    def list(self, request: Request) -> Response:
        page = self.paginate_queryset(self._asked_for(request))
        return self.get_paginated_response(self.get_serializer(page, many=True).data)

    @extend_schema(summary="Read a comment")
    def retrieve(self, request: Request, pk: UUID) -> Response:
        return _answer(comments.get_comment(self.actor, pk))

    @extend_schema(
        summary="Start a thread, or reply", request=NewCommentSerializer, responses={201: CommentSerializer}
    )
    def create(self, request: Request) -> Response:
        return _answer(comments.add_comment(actor=self.actor, fields=self.body), status=201)

    @extend_schema(summary="Reword a comment, or resolve its thread", request=CommentChangeSerializer)
    def partial_update(self, request: Request, pk: UUID) -> Response:
        comments.get_comment(self.actor, pk)  # an outsider learns nothing from a bad body
        check = partial(check_if_match, request)
        return _answer(comments.change_comment(pk, actor=self.actor, fields=self.body, check_version=check))

    @extend_schema(summary="Delete a comment")
    def destroy(self, request: Request, pk: UUID) -> Response:
        comments.delete_comment(pk, actor=self.actor, check_version=partial(check_if_match, request))
        return Response(status=204)

    def _asked_for(self, request: Request) -> QuerySet[Comment]:
        found, asked = comments.comments_of(self.actor), request.query_params
        if "worksheet" in asked:
            found = found.filter(worksheet__pk=clean_id(asked["worksheet"], field="worksheet"))
        if ids := clean_list(asked.getlist("object"), field="object", limit=MAX_OBJECTS):
            found = found.filter(object_id__in=[clean_id(id_, field="object") for id_ in ids])
        if "resolved" in asked:
            wanted = clean_choice(asked["resolved"], field="resolved", choices=["true", "false"])
            is_open = Q(resolved_at=None, thread__resolved_at=None)
            found = found.filter(is_open if wanted == "false" else ~is_open)
        return found


class OpenThreadsView(ApiView):
    @extend_schema(tags=["comments"], summary="Count the open threads", responses=OpenThreadsSerializer)
    def get(self, request: Request, pk: UUID) -> Response:
        return Response({"open_threads": comments.open_threads(get_worksheet(self.actor, pk))})


def _answer(comment: Comment, *, status: int = 200) -> Response:
    return tagged(CommentSerializer(comment).data, comment.version, status=status)


router = routers.SimpleRouter(use_regex_path=False)
router.register("comments", CommentViewSet, basename="comment")

urlpatterns = [
    *router.urls,
    path("worksheets/<uuid:pk>/open-threads/", OpenThreadsView.as_view(), name="worksheet-open-threads"),
]
