from fmea_site.accounts.api import invitations, me, members, projects, tokens, users

urlpatterns = [
    *invitations.urlpatterns,
    *me.urlpatterns,
    *members.urlpatterns,
    *projects.urlpatterns,
    *tokens.urlpatterns,
    *users.urlpatterns,
]
